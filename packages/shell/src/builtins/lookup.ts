import { KEYWORDS } from '../parsing/keywords.ts';
import { findProgram } from '../state/paths.ts';
import type { Shell } from '../state/shell.ts';
import { isWindows, paths } from '../system/host.ts';
import { quote } from '../system/text.ts';
import { type Builtin, forEachOperand, readFlags } from './builtin.ts';

const STANDARD_PATH = '/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin';

/** What a name runs: as `command -v` says it, and in words. */
function identify(shell: Shell, name: string): readonly [short: string, long: string] | undefined {
	const text = shell.aliases.get(name);
	const kind = shell.runtime.interpreter.kindOf(name);
	if (KEYWORDS.has(name)) return [name, 'a shell keyword'];
	if (text !== undefined) return [`alias ${name}=${quote(text)}`, `an alias for ${text}`];
	if (kind === 'special') return [name, 'a special shell builtin'];
	if (shell.functions.has(name)) return [name, 'a shell function'];
	const found = kind === 'regular' ? undefined : findProgram(shell, name);
	const path = found && paths.hasFolder(name) ? name : found;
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

/** `hash [-r] [name…]`. Nothing is remembered, so it only checks that each name can be run. */
export const hash: Builtin = (shell, args) =>
	forEachOperand(shell, 'hash', readFlags(args, 'r').operands, (name) => {
		if (!identify(shell, name)) throw new Error('not found');
	});

/** `which program…` */
export const which: Builtin = (shell, args) => {
	const { operands } = readFlags(args, '', {});
	if (operands.length === 0) return 1;
	return forEachOperand(shell, 'which', operands, (name) => {
		const path = findProgram(shell, name);
		return path === undefined ? 1 : shell.write(`${paths.hasFolder(name) ? name : path}\n`);
	});
};
