import type { Pending, Sink } from '../backend/channel.ts';
import { type Deferred, defer } from '../system/promises.ts';
import type { Reporter } from './events.ts';

type Task = () => Pending | void;

/** Lets several writers share a sink, which takes one call at a time. Its promises never reject, and never hang on a closed sink. */
export class Writer {
	readonly #sink: Sink<unknown>;
	readonly #reporter: Reporter;
	#tasks: Task[] = [];
	#next = 0;
	/** Present while a task is under way. */
	#idle: Deferred | undefined;
	#isEnded = false;

	/** `reporter` hears of the first failure. Everything after it is dropped. */
	constructor(sink: Sink<unknown>, reporter: Reporter) {
		this.#sink = sink;
		this.#reporter = reporter;
	}

	write(chunk: unknown): Pending {
		return this.#add(() => this.#sink.write(chunk));
	}

	end(): Pending {
		const pending = this.#add(() => this.#sink.end());
		this.#isEnded = true;
		return pending;
	}

	/** Drops what has not been written, and releases whoever waits. */
	stop(): void {
		this.#isEnded = true;
		this.#tasks = [];
		this.#next = 0;
		this.#idle?.resolve();
		this.#idle = undefined;
	}

	#add(task: Task): Pending {
		if (!this.#isEnded) {
			this.#tasks.push(task);
			if (!this.#idle) this.#work();
		}
		return this.#idle?.promise;
	}

	readonly #work = (): void => {
		this.#reporter.advance();
		try {
			while (this.#next < this.#tasks.length) {
				const pending = (this.#tasks[this.#next++] as Task)();
				if (!pending) continue;
				this.#idle ??= defer();
				pending.then(this.#work, this.#fail);
				return;
			}
		} catch (error) {
			this.#fail(error);
		}
		this.#tasks = [];
		this.#next = 0;
		this.#idle?.resolve();
		this.#idle = undefined;
	};

	readonly #fail = (error: unknown): void => {
		this.stop();
		this.#reporter.fail(error);
	};
}
