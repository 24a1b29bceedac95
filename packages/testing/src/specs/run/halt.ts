const INTERRUPTED = 'the run was interrupted';

/** Gives what a promise does, unless the run is interrupted first. */
type Watch = <Value>(work: PromiseLike<Value>) => Promise<Value>;

/** Whether a run is to start nothing more, and why. */
export class Halt {
	#reason: string | undefined;
	readonly #listeners = new Set<() => void>();

	/** Why steps are skipped from now on, if they are. */
	get reason(): string | undefined {
		return this.#reason;
	}

	get isInterrupted(): boolean {
		return this.#reason === INTERRUPTED;
	}

	/** Lets what is running finish. */
	bail(): void {
		this.#reason ??= 'the run stopped at its first failure';
	}

	/** Ends what is running too. */
	interrupt(): void {
		this.#reason = INTERRUPTED;
		for (const listener of [...this.#listeners]) listener();
	}

	/** A way to wait for work that an interruption cuts short, by calling `stop`, unless the work `isExempt`. */
	watcher({ isExempt, stop }: { readonly isExempt?: boolean; stop?(): unknown } = {}): Watch {
		return (work) =>
			new Promise((resolve, reject) => {
				const listener = () => {
					stop?.();
					reject(new Error(INTERRUPTED));
				};
				Promise.resolve(work)
					.then(resolve, reject)
					.finally(() => this.#listeners.delete(listener));
				if (isExempt) return;
				if (this.isInterrupted) listener();
				else this.#listeners.add(listener);
			});
	}
}
