import { backend } from 'polyspawn';
import { canWatch, hostWatcher, SIGKILL, startWatcher, type Watcher } from '../core.ts';
import { within } from '../host/time.ts';

/** The watcher has been sent SIGKILL by then, so this is only how long its exit is waited for. */
const DISMISSAL_MS = 1000;

/**
 * Ends the processes of a test that never gets to do so. An exit hook does it where one is called. Jest calls none,
 * nor does a thread that is terminated or a process that is killed, so a watcher waits outside this process as well.
 */
export class Janitor {
	readonly #marker: string;
	#unhook: (() => unknown) | undefined;
	#watcher: Watcher | undefined;

	/** `marker` is the variable that all the processes inherit. */
	constructor(marker: string, killAll: () => void) {
		const { host } = backend;
		this.#marker = marker;
		this.#unhook = host.onExit?.(killAll);
		if (host.runAfterDeath) this.#watcher = hostWatcher(host, this.#orders([]));
		// With no room for a watcher there is none for the command either, which then says so.
		else if (canWatch(backend)) this.#watcher = startWatcher(backend, this.#orders([]), true, () => {});
		this.#watcher?.unref?.();
	}

	/** Tells the watcher which commands are running, since one may have cleared its environment. */
	track(running: Iterable<{ readonly pid?: number | undefined }>): void {
		this.#watcher?.amend(this.#orders([...running].flatMap(({ pid }) => pid ?? [])));
	}

	async dismiss(): Promise<void> {
		const gone = [this.#watcher?.dismiss(), this.#unhook?.()];
		this.#watcher = this.#unhook = undefined;
		await within(DISMISSAL_MS, Promise.all(gone));
	}

	#orders(pids: readonly number[]) {
		return { pids, marker: this.#marker, signal: SIGKILL, forceAfter: 0 };
	}
}
