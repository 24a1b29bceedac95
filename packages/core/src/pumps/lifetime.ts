import type { Pending } from '../backend/channel.ts';
import type { Closure } from '../backend/stream-bridge.ts';
import { after, type Deferred, defer, together } from '../system/promises.ts';

/** The error of a stream that was destroyed before its end, as Node words it. */
export const prematureClose = (): Error =>
	Object.assign(new Error('Premature close'), { code: 'ERR_STREAM_PREMATURE_CLOSE' });

/** The end of a descriptor's life, which inputs and outputs share. */
export class Lifetime {
	/** How it stopped, once it has. */
	closure: Closure | undefined;
	#isDone = false;
	#done: Deferred | undefined;
	readonly #watchers: ((closure: Closure) => void)[] = [];

	/** Pending until it has stopped, and all that it fed or drew from has been let go. */
	get done(): Pending {
		if (this.#isDone) return undefined;
		this.#done ??= defer();
		return this.#done.promise;
	}

	/** Calls `watcher` once it has stopped: at once, if it already has. */
	watch(watcher: (closure: Closure) => void): void {
		if (this.closure) watcher(this.closure);
		else this.#watchers.push(watcher);
	}

	/** Records the closure, then runs `release`, whose promises must not reject. */
	protected close(closure: Closure, release: () => (Pending | void)[]): void {
		this.closure = closure;
		const released = together(release());
		for (const watcher of this.#watchers.splice(0)) watcher(closure);
		after(released, () => {
			this.#isDone = true;
			this.#done?.resolve();
		});
	}
}
