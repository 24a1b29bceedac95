import { kill, realClock, signalOnDeno, spawnChildProcess, withTrueStatus } from '@polyspawn/compat';
import { type ExitStatus, type ProcessHandle, type SpawnRequest, UnsupportedError } from '@polyspawn/core';
import { deno } from './runtime.ts';
import { has, SINCE } from './version.ts';

// Deno's `node:child_process`, for the requests that `Deno.Command` cannot serve.

interface Rejection {
	readonly reason: unknown;
	preventDefault(): void;
	stopImmediatePropagation(): void;
}

type Listen = (type: 'unhandledrejection', listener: (event: Rejection) => void) => void;

/** The request as that layer has to be given it. */
export function forNodeLayer<Request extends SpawnRequest>(request: Request): Request {
	if ((request.uid ?? request.gid) !== undefined && !has('layerUserIds')) {
		const detail = `Together with \`ipc\`, \`detached\` or a descriptor above 2, it takes Deno ${SINCE.layerUserIds}.`;
		throw new UnsupportedError(request.uid === undefined ? 'gid' : 'uid', 'deno', detail);
	}
	// Given Deno's own path, it rewrites the arguments as if they were Node's, and grants every permission.
	if (request.file !== deno().execPath()) return request;
	return { ...request, file: request.file.replace(/[\\/](?=[^\\/]+$)/, '$&.$&') };
}

/** What ends the wait for each child that is running, by pid. */
const running = new Map<number, (status: ExitStatus) => void>();

/** For a signal with no name, that layer emits no `exit`, and leaves a rejection that would end this process. */
function onRejection(event: Rejection): void {
	const signal = event.reason instanceof TypeError && Number(/^Invalid signal: (\d+)/.exec(event.reason.message)?.[1]);
	if (!signal) return;
	event.preventDefault();
	event.stopImmediatePropagation();
	// It does not say which child. Once the others' exits have been delivered, it is the one that is gone.
	realClock().startTimer(10, () => {
		for (const [pid, settle] of running) if (!kill(pid, 0)) settle({ signal });
	});
}

/** Starts a process through that layer. */
export function spawnThroughNodeLayer(request: SpawnRequest): ProcessHandle {
	const start = (): ProcessHandle => spawnChildProcess(forNodeLayer(request), signalOnDeno);
	const [handle, status] = has('layerSignals') ? [start()] : withTrueStatus(start);
	const { pid } = handle;
	if (pid === undefined) return handle;
	const global = globalThis as unknown as { addEventListener: Listen; removeEventListener: Listen };
	global.addEventListener('unhandledrejection', onRejection);
	const exited = new Promise<ExitStatus>((resolve, reject) => {
		running.set(pid, resolve);
		handle.exited.then((reported) => status ?? reported).then(resolve, reject);
	}).finally(() => {
		running.delete(pid);
		if (running.size === 0) global.removeEventListener('unhandledrejection', onRejection);
	});
	return { ...handle, exited };
}
