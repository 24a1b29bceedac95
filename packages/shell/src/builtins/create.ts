import { codeOf } from '../core.ts';
import { isDevicePath } from '../state/paths.ts';
import { ifPresent } from '../system/file-system.ts';
import { isWindows, withUmask } from '../system/host.ts';
import { type Builtin, forEachOperand, MissingFlag, readFlags } from './builtin.ts';

/** `mkdir [-p] path…` */
export const mkdir: Builtin = (shell, args) => {
	const { flags, operands } = readFlags(args, 'p', { '--parents': 'p' });
	if (operands.length === 0) throw new Error('a path is needed');
	const { files } = shell.runtime;
	const make = (path: string): void => withUmask(shell.umask, () => files.makeFolder(shell.locate(path)));
	const isFolder = (path: string): boolean => ifPresent(() => files.stat(shell.locate(path)))?.kind === 'folder';

	const makeWithParents = (path: string): void => {
		if (isFolder(path)) return;
		const parent = path.replace(isWindows ? /[^\\/]+[\\/]*$/ : /[^/]+\/*$/, '');
		if (parent !== '' && parent !== path) makeWithParents(parent);
		try {
			make(path);
		} catch (error) {
			// Something else may have made it meanwhile.
			if (!isFolder(path)) throw error;
		}
	};
	return forEachOperand(shell, 'mkdir', operands, flags ? makeWithParents : make);
};

/** `touch [-acm] path…` */
export const touch: Builtin = (shell, args) => {
	const { flags, operands } = readFlags(args, 'acm', { '--no-create': 'c' });
	if (operands.length === 0) throw new Error('a path is needed');
	const { files } = shell.runtime;
	const look = (path: string) => ifPresent(() => files.stat(shell.locate(path)));
	if (!files.setTimes && operands.some(look)) throw new MissingFlag('changing the time of a file');

	return forEachOperand(shell, 'touch', operands, async (path) => {
		if (isDevicePath(path)) return;
		const location = shell.locate(path);
		const entry = look(path);
		if (!entry) {
			if (!flags.includes('c')) (await withUmask(shell.umask, () => files.open(location, 'append'))).close();
			return;
		}
		const now = Date.now();
		const [keepsAccessed, keepsModified] = [/^[^a]*m[^a]*$/.test(flags), /^[^m]*a[^m]*$/.test(flags)];
		try {
			files.setTimes?.(location, keepsAccessed ? entry.accessedMs : now, keepsModified ? entry.modifiedMs : now);
		} catch (error) {
			// Only the owner may name a time, but the real program can ask for the present one.
			if (codeOf(error) !== 'EPERM' || isWindows) throw error;
			return shell.runtime.interpreter.runProgram(shell, ['touch', ...(flags ? [`-${flags}`] : []), '--', path]);
		}
	});
};
