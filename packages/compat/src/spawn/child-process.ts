import type { IOType, SpawnOptions } from 'node:child_process';
import type { Duplex, Stream } from 'node:stream';
import type { Channel, ExitStatus, ProcessHandle, Slot, SpawnRequest } from '@polyspawn/core';
import { stubbedDirectory } from '../host/directory.ts';
import { kill } from '../host/kill.ts';
import { childProcess, unmocked } from '../load.ts';
import { wholeEnvironment } from './environment.ts';
import { streamChannel } from './pipes.ts';
import { toStatus } from './status.ts';

/** The options of `node:child_process` for a request. */
export function childProcessOptions(request: SpawnRequest): SpawnOptions {
	const { cwd = stubbedDirectory(), env, argv0, uid, gid, detached, windowsHide, windowsVerbatimArguments } = request;
	const stdio = request.stdio.map(toStdio);
	return {
		cwd,
		// Left out, it would be the real environment, and not the copy that Jest gives a test.
		env: env ? wholeEnvironment(env) : process.env,
		stdio,
		argv0,
		uid,
		gid,
		detached,
		windowsHide,
		windowsVerbatimArguments,
		shell: false,
	};
}

function toStdio(slot: Slot, descriptor: number): IOType | number | Stream {
	switch (slot.type) {
		case 'ignore':
			return 'ignore';
		case 'inherit':
			return slot.descriptor === descriptor && descriptor < 3 ? 'inherit' : slot.descriptor;
		case 'handover':
			return slot.token as Stream;
		case 'channel':
			// Node reads and writes its channel at once, which on Windows takes an overlapped pipe.
			return process.platform === 'win32' ? 'overlapped' : 'pipe';
		default:
			return slot.overlapped && process.platform === 'win32' ? 'overlapped' : 'pipe';
	}
}

/** Starts a process through `node:child_process`. `send` signals it by its pid. */
export function spawnChildProcess(request: SpawnRequest, send = kill): ProcessHandle {
	const spawn = request.isTool ? unmocked('spawn') : childProcess('spawn');
	const child = spawn(request.file, request.args, childProcessOptions(request));
	const { pid } = child;
	// A mock's child has no `spawnfile`.
	const simulated = child.spawnfile === undefined;
	const exited = new Promise<ExitStatus>((resolve, reject) => {
		// An `error` that comes before `spawn` is a failure to start. If there is a process even so, it is waited for.
		let onExit = resolve;
		const onError = (error: unknown): void => {
			onExit = () => reject(error);
			if (pid === undefined) reject(error);
		};
		child.once('error', onError).once('spawn', () => child.off('error', onError));
		child.once('exit', (code, signal) => onExit(toStatus(code, signal)));
	});
	// After EMFILE there are no streams at all, and after any other failure they would wait for garbage collection.
	if (pid === undefined) for (const stream of child.stdio ?? []) stream?.on('error', () => {}).destroy();
	const channel = (slot: Slot, descriptor: number): Channel | undefined =>
		streamChannel(child.stdio[descriptor] as Duplex | null, slot);
	return {
		pid,
		simulated,
		stdio: pid === undefined ? [] : request.stdio.map(channel),
		exited,
		// By pid, because `child.kill()` refuses signals that have no name and, on Deno, any after the first.
		kill(signal) {
			if (process.platform === 'win32' || simulated) return child.kill(signal);
			const killed = send(pid as number, signal);
			if (killed) Object.assign(child, { killed });
			return killed;
		},
		unref() {
			for (const each of [child, ...child.stdio]) (each as { unref?(): void } | null)?.unref?.();
		},
		nodeChildProcess: child,
	};
}
