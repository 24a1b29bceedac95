import { KEYWORDS } from '../parsing/keywords.ts';
import { MARK } from '../parsing/placeholders.ts';
import { findProgram, splitSearchPath } from '../state/paths.ts';
import type { Shell } from '../state/shell.ts';
import { isWindows, paths } from '../system/host.ts';
import { quote } from '../system/text.ts';
import { type Builtin, forEachOperand, readFlags } from './builtin.ts';

const STANDARD_PATH = '/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin';

/** A program's path as the search met it, which may be relative. */
function asSearched(shell: Shell, name: string, found: string): string {
	if (paths.hasFolder(name)) return name;
	const candidates = splitSearchPath(shell.variables.get('PATH') ?? '').map((folder) => `${folder || '.'}/${name}`);
	return (isWindows ? undefined : candidates.find((path) => paths.resolve(shell.cwd, path) === found)) ?? found;
}

/** What a name runs: as `command -v` says it, and in words. */
function identify(shell: Shell, name: string): readonly [short: string, long: string] | undefined {
	const text = shell.aliases.get(name);
	const kind = shell.runtime.interpreter.kindOf(name);
	if (KEYWORDS.has(name)) return [name, 'a shell keyword'];
	if (text?.includes(MARK)) return [name, 'an alias'];
	if (text !== undefined) return [`alias ${name}=${quote(text)}`, `an alias for ${text}`];
	if (kind === 'special') return [name, 'a special shell builtin'];
	if (shell.functions.has(name)) return [name, 'a shell function'];
	const found = kind === 'regular' ? undefined : findProgram(shell, name);
	const path = found && asSearched(shell, name, found);
	if (path) return [path, path];
	return kind && [name, 'a shell builtin'];
}

async function describe(shell: Shell, names: readonly string[], isLong: boolean): Promise<number> {
	let status = 0;
	for (const name of names) {
		const found = identify(shell, name);
		if (found) await shell.write(isLong ? `${name} is ${found[1]}\n` : `${found[0]}\n`);
		else if (isLong) await shell.warn(`${name}: not found`);
		if (!found) status = 1;
	}
	return status;
}

/** `command [-pvV] name [argument…]` */
export const command: Builtin = async (shell, args) => {
	const { flags, operands } = readFlags(args, 'pvV');
	const leave = shell.variables.enter(false);
	try {
		if (flags.includes('p') && !isWindows) {
			shell.variables.makeLocal('PATH', false);
			shell.assign('PATH', STANDARD_PATH);
		}
		if (/v/i.test(flags)) return await describe(shell, operands, flags.includes('V'));
		return operands.length === 0 ? 0 : await shell.runtime.interpreter.invoke(shell, operands);
	} finally {
		leave();
	}
};

/** `type name…` */
export const type: Builtin = (shell, args) => describe(shell, readFlags(args, '').operands, true);

/** `hash [-r] [name…]` */
export const hash: Builtin = (shell, args) => {
	const { flags, operands } = readFlags(args, 'r');
	if (flags) shell.programCache.forget();
	else if (operands.length === 0)
		return shell.write(
			shell.programCache
				.list(shell.variables)
				.map((path) => `${path}\n`)
				.join(''),
		);
	return forEachOperand(shell, 'hash', operands, (name) => {
		if (!identify(shell, name)) throw new Error('not found');
		shell.programCache.remember(shell.variables, name, findProgram(shell, name));
	});
};

/** `which program…` */
export const which: Builtin = (shell, args) => {
	const { operands } = readFlags(args, '', {});
	if (operands.length === 0) return 1;
	return forEachOperand(shell, 'which', operands, (name) => {
		const path = findProgram(shell, name);
		return path === undefined ? 1 : shell.write(`${asSearched(shell, name, path)}\n`);
	});
};
