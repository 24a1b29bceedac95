import { type Abortable, type Aborter, createAborter, onAbort } from '../system/abort.ts';

/** Cancels the commands of a batch: all of them when it stops, and each one when its own signal aborts. */
export class Stopper {
	/** The error that the batch is to throw. */
	failure: { readonly error: unknown } | undefined;
	readonly #all = createAborter();
	/** Which signal aborts which of ours. */
	readonly #links: [Abortable, Aborter][] = [];
	#undoers: (() => void)[] = [];
	#hasStopped = false;

	constructor(cancelSignal: Abortable | undefined) {
		if (cancelSignal) this.#links.push([cancelSignal, this.#all]);
	}

	/** The signal for a command that may have its own. */
	readonly signalFor = (own: Abortable | undefined): Abortable => {
		if (!own) return this.#all.signal;
		const either = createAborter();
		this.#links.push([this.#all.signal, either], [own, either]);
		return either.signal;
	};

	/** Not before every command has been checked, so that a mistake leaves no listener. */
	listen(): void {
		this.#undoers = this.#links.map(([signal, aborter]) => {
			if (signal.aborted) aborter.abort(signal.reason);
			return onAbort(signal, () => aborter.abort(signal.reason));
		});
	}

	stop(reason: string): void {
		this.#hasStopped = true;
		this.#all.abort(new Error(reason));
	}

	/** Stops, and keeps the first error. Once it has stopped, a command's failure is only the consequence of that. */
	fail(error: unknown, isCallers = false): void {
		if (isCallers || !this.#hasStopped) this.failure ??= { error };
		this.stop('Another command of `runAll()` failed.');
	}

	close(): void {
		for (const undo of this.#undoers) undo();
	}
}
