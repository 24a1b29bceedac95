import { builtin, locate } from '../load.ts';

/**
 * The addon inside `@lydell/node-pty`. The package's own classes are passed over: they drop the tail of the output,
 * report the exit late, hang up on a child that closes its descriptors, and can block for ever on a large write.
 */
interface Binary {
	fork(
		file: string,
		args: readonly string[],
		env: string[],
		cwd: string,
		columns: number,
		rows: number,
		uid: number,
		gid: number,
		isUtf8: boolean,
		helper: string,
		onExit: (code: number, signal: number) => void,
	): { readonly pid: number; readonly fd: number; readonly pty: string };
	resize(descriptor: number, columns: number, rows: number, ...pixels: number[]): void;
}

/** That addon, alike in versions 1.1 and 1.2. */
export interface Addon {
	readonly fork: Binary['fork'];
	resize(descriptor: number, columns: number, rows: number): void;
	/** The program through which it starts a process on macOS. */
	readonly helper: string;
}

/** The version to install. On macOS, earlier ones leak three descriptors for each terminal. */
export const ADDON_PACKAGE = '@lydell/node-pty@1.2.0-beta.15';

/** Loads the binary alone, since older versions of Deno cannot load the scripts around it. Throws when it is missing. */
export function loadAddon(): Addon {
	const load = builtin('node:module').createRequire(locate('@lydell/node-pty'));
	const target = `${process.platform}-${process.arch}`;
	const isOld = (load('./package.json') as { version: string }).version.startsWith('1.1.');
	const folder = isOld
		? load.resolve(`@lydell/node-pty-${target}/pty.node`).replace(/\/pty\.node$/, '')
		: load.resolve(`@lydell/node-pty-${target}`).replace(/lib\/index\.js$/, `prebuilds/${target}`);
	const { fork, resize } = load(`${folder}/pty.node`) as Binary;
	const pixels = isOld ? [] : [0, 0];
	return { fork, resize: (...size) => resize(...size, ...pixels), helper: `${folder}/spawn-helper` };
}
