import type { ProcessBackend, ProcessHandle } from '../backend/backend.ts';
import type { Pending } from '../backend/channel.ts';
import type { Host } from '../backend/host.ts';
import { ignore } from '../system/promises.ts';
import { SIGKILL } from '../system/signals.ts';
import type { Orders } from './orders.ts';
import { usableTool } from './tools.ts';
import { amendment, scriptArguments, WATCHER_SCRIPT } from './watcher-script.ts';

/** Another process, which carries out its orders if this one ends first. */
export interface Watcher {
	amend(orders: Orders): void;
	/** Calls it off at once. Pending until it has gone. */
	dismiss(): Pending | void;
	/** Lets this process exit while the watcher waits. */
	unref?(): void;
}

/** Whether a watcher can be started here. On Windows the system itself ends a child with its parent. */
export const canWatch = ({ host, capabilities, simulated }: ProcessBackend, detached = true): boolean =>
	!simulated &&
	host.platform !== 'win32' &&
	(!detached || capabilities.detached === true) &&
	usableTool('sh', host) !== undefined;

/** Starts the script. With `stdin: 'ignore'` it acts at once. `detached`, it survives what is sent to this process's group. */
export function startScript(
	backend: ProcessBackend,
	orders: Orders,
	stdin: 'input' | 'ignore',
	detached: boolean,
): ProcessHandle {
	const handle = backend.spawn({
		file: usableTool('sh', backend.host) as string,
		args: ['-c', WATCHER_SCRIPT, 'polyspawn-watcher', ...scriptArguments(orders, backend.host)],
		cwd: '/',
		env: undefined,
		stdio: [{ type: stdin }, { type: 'ignore' }, { type: 'ignore' }],
		detached,
		isTool: true,
	});
	handle.exited.catch(ignore);
	return handle;
}

/** A watcher of the core's own. It waits for the end of a pipe that only this thread holds. */
export function startWatcher(
	backend: ProcessBackend,
	orders: Orders,
	detached: boolean,
	onError: (error: unknown) => void,
): Watcher {
	const handle = startScript(backend, orders, 'input', detached);
	const sink = handle.stdio[0]?.sink;
	let isRunning = handle.pid !== undefined;
	let writing: Pending | void;
	const gone = handle.exited.catch(onError).then(() => {
		isRunning = false;
		sink?.close();
	});
	return {
		amend(amended) {
			const write = async (): Promise<void> => sink?.write(backend.host.encode(amendment(amended)));
			const written = (writing ? writing.then(write) : write()).catch(ignore).then(() => {
				if (writing === written) writing = undefined;
			});
			writing = written;
		},
		dismiss() {
			if (isRunning) handle.kill(SIGKILL);
			return gone;
		},
		unref: () => handle.unref?.(),
	};
}

/** A watcher that the host provides, through `runAfterDeath`. */
export function hostWatcher(host: Host, orders: Orders): Watcher {
	const arm = (each: Orders) => host.runAfterDeath?.(WATCHER_SCRIPT, scriptArguments(each, host));
	let disarm = arm(orders);
	return {
		amend(amended) {
			disarm?.();
			disarm = arm(amended);
		},
		dismiss: () => disarm?.(),
	};
}
