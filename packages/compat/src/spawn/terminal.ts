import {
	type ExitStatus,
	execThroughShell,
	type Host,
	keyboard,
	type ProcessHandle,
	type SpawnRequest,
} from '@polyspawn/core';
import { stubbedDirectory } from '../host/directory.ts';
import { kill } from '../host/host.ts';
import { builtin, installed, locate } from '../load.ts';
import { wholeEnvironment } from './environment.ts';
import { TerminalDevice } from './terminal-device.ts';

/**
 * The addon inside `@lydell/node-pty`. The package's own classes are passed over: they drop the tail of the output,
 * report the exit late, hang up on a child that closes its descriptors, and can block for ever on a large write.
 */
interface Addon {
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
	resize(descriptor: number, columns: number, rows: number): void;
}

const LOADER = '@lydell/node-pty/requireBinary.js';
const SIGHUP = 1;
let addon: Addon | undefined;

/** Why no terminal can be opened here, and what to do about it, or `undefined` when one can. Loads the addon. */
export function terminalObstacle(installCommand: string): string | undefined {
	if (process.platform === 'win32') return 'Pseudo-terminals are not available on Windows.';
	try {
		addon ??= (installed(LOADER) as { requireBinary(name: string): Addon }).requireBinary('pty.node');
		return undefined;
	} catch (error) {
		const { code, message } = error as NodeJS.ErrnoException;
		const failure = /MODULE_NOT_FOUND|NOT_EXPORTED/.test(code ?? '') ? '' : ` Loading it failed: ${message}`;
		return `It needs a package: run \`${installCommand}@lydell/node-pty@1.1\`.${failure}`;
	}
}

/** The program through which the addon starts a process on macOS. */
const spawnHelper = (): string =>
	process.platform === 'darwin'
		? builtin('node:module')
				.createRequire(locate(LOADER))
				.resolve(`@lydell/node-pty-darwin-${process.arch}/spawn-helper`)
		: '';

/** Starts a process under a pseudo-terminal. `terminalObstacle` has to have found nothing. */
export function spawnInTerminal(request: SpawnRequest, host: Host): ProcessHandle {
	const { fork, resize } = addon as Addon;
	const { file, args } = request.argv0 === undefined ? request : execThroughShell(request, host, {});
	const { cwd = stubbedDirectory() ?? '.', uid, gid } = request;
	const { columns, rows } = request.terminal as NonNullable<SpawnRequest['terminal']>;
	const env = Object.entries(wholeEnvironment(request.env)).map(([name, value]) => `${name}=${value}`);
	// The addon changes neither id unless it is given both.
	const ids = ((uid ?? gid) === undefined ? [-1, -1] : [uid ?? process.getuid?.(), gid ?? process.getgid?.()]) as [
		number,
		number,
	];

	let settle: (status: ExitStatus) => void;
	const exited = new Promise<ExitStatus>((resolve) => {
		settle = resolve;
	});
	let hasExited = false;
	const { pid, fd, pty } = fork(file, args, env, cwd, columns, rows, ...ids, true, spawnHelper(), (code, signal) => {
		hasExited = true;
		device.release();
		settle(signal ? { signal } : { code });
	});
	const device = new TerminalDevice(fd, pty);
	const close = (): void => {
		// Closing alone may not hang up: the addon lets later children inherit our end.
		if (device.isOpen && !hasExited) kill(pid, SIGHUP);
		device.close();
	};
	return {
		pid,
		stdio: [{ sink: keyboard((bytes) => device.write(bytes)) }, { source: { read: () => device.read(), close } }],
		exited,
		kill: (signal) => kill(pid, signal),
		resize: (width, height) => void (device.isOpen && resize(fd, width, height)),
	};
}
