import {
	type ExitStatus,
	execThroughShell,
	type Host,
	keyboard,
	type ProcessHandle,
	type SpawnRequest,
	UnsupportedError,
} from '@polyspawn/core';
import { stubbedDirectory } from '../host/directory.ts';
import { kill } from '../host/kill.ts';
import { wholeEnvironment } from './environment.ts';
import { ADDON_PACKAGE, type Addon, loadAddon } from './terminal-addon.ts';
import { TerminalDevice } from './terminal-device.ts';

const SIGHUP = 1;
let addon: Addon | undefined;

/** Why no terminal can be opened here, and what to do about it, or `undefined` when one can. Loads the addon. */
export function terminalObstacle(installCommand: string): string | undefined {
	if (process.platform === 'win32') return 'Pseudo-terminals are not available on Windows.';
	try {
		addon ??= loadAddon();
		return undefined;
	} catch (error) {
		const { code, message } = error as NodeJS.ErrnoException;
		const failure = /MODULE_NOT_FOUND|NOT_EXPORTED/.test(code ?? '') ? '' : ` Loading it failed: ${message}`;
		return `It needs a package: run \`${installCommand}${ADDON_PACKAGE}\`.${failure}`;
	}
}

/** Starts a process under a pseudo-terminal. `terminalObstacle` has to have found nothing. */
export function spawnInTerminal(request: SpawnRequest, host: Host): ProcessHandle {
	const { fork, resize, helper } = addon as Addon;
	const { file, args } = request.argv0 === undefined ? request : execThroughShell(request, host, {});
	const { cwd = stubbedDirectory() ?? '.', uid, gid } = request;
	if (host.platform === 'darwin' && (uid ?? gid) !== undefined) {
		throw new UnsupportedError(uid === undefined ? 'gid' : 'uid', 'macOS', 'A terminal cannot change user there.');
	}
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
	const { pid, fd, pty } = fork(file, args, env, cwd, columns, rows, ...ids, true, helper, (code, signal) => {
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
