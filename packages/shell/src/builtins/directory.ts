import { splitSearchPath } from '../state/paths.ts';
import type { Shell } from '../state/shell.ts';
import { systemError } from '../system/errors.ts';
import { ifPresent } from '../system/file-system.ts';
import { isAbsolute, isWindows, paths } from '../system/host.ts';
import { type Builtin, forEachOperand, Misuse, readFlags } from './builtin.ts';

const MAY_ENTER = 1;

/** `cd [-LP] [folder]` */
export const cd: Builtin = (shell, args) => {
	const { flags, operands } = readFlags(args, 'LP');
	const { variables } = shell;
	const { files } = shell.runtime;
	if (operands.length > 1) throw new Misuse('too many arguments');
	const [operand] = operands;
	const home = variables.get('HOME') ?? (isWindows ? variables.get('USERPROFILE') : undefined);
	const wanted = operand === '-' ? variables.get('OLDPWD') : (operand ?? home);
	if (wanted === undefined) throw new Error(`${operand === '-' ? 'OLDPWD' : 'HOME'} is not set`);
	const found = searchCdPath(shell, wanted);

	return forEachOperand(shell, 'cd', [found ?? (wanted || '.')], (path) => {
		const folder = flags.endsWith('P') ? files.realPath(shell.locate(path)) : paths.resolve(shell.cwd, path);
		if (files.stat(folder).kind !== 'folder') throw systemError('ENOTDIR');
		if (!files.allows(folder, MAY_ENTER)) throw systemError('EACCES');
		variables.change('OLDPWD', { value: shell.cwd, isExported: true });
		variables.change('PWD', { value: folder, isExported: true });
		shell.cwd = folder;
		// `PATH` may have relative folders.
		shell.programCache.forget();
		return operand === '-' || found ? shell.write(`${folder}\n`) : undefined;
	});
};

/** Where `CDPATH` finds a folder, unless that is in the current one. */
function searchCdPath(shell: Shell, path: string): string | undefined {
	const list = shell.variables.get('CDPATH');
	if (!list || path === '' || isAbsolute(path) || /^\.\.?(\/|$)/.test(path)) return undefined;
	const holds = (base: string): boolean =>
		ifPresent(() => shell.runtime.files.stat(shell.locate(`${base || '.'}/${path}`)))?.kind === 'folder';
	const base = splitSearchPath(list).find(holds);
	return base ? `${base}/${path}` : undefined;
}

/** `pwd [-LP]` */
export const pwd: Builtin = (shell, args) =>
	shell.write(`${readFlags(args, 'LP').flags.endsWith('P') ? shell.runtime.files.realPath(shell.cwd) : shell.cwd}\n`);
