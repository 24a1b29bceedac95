import type { Pending } from '../backend/channel.ts';
import { BOOLEAN, CHECKED_LATER, type Rule } from '../call/rules.ts';
import type { Execution } from '../execution/execution.ts';
import type { Outlet } from '../pumps/outlet.ts';
import type { Output } from '../pumps/output.ts';
import { Queue } from '../pumps/queue.ts';
import { plain } from '../text/bytes.ts';
import { Aligner, createDecoder, isBinary } from '../text/encoding.ts';
import { LineSplitter } from '../text/lines.ts';

/** How to read an output. */
export interface ReadOptions {
	readonly from?: unknown;
	readonly binary?: boolean;
	readonly preserveNewlines?: boolean;
}

/** The checks of `ReadOptions`. */
export const READ_RULES: Readonly<Record<string, Rule>> = {
	from: CHECKED_LATER,
	binary: BOOLEAN,
	preserveNewlines: BOOLEAN,
};

/** Turns one outlet's chunks into items. Called with nothing at the end. */
export type Splitter = (chunk?: unknown) => readonly unknown[];

/** The splitter that gives lines, or, for binary data and objects, the chunks themselves. */
export function createSplitter(
	{ command }: Execution,
	outlet: Outlet,
	{ from, binary, preserveNewlines }: ReadOptions,
): Splitter {
	const { plan } = outlet;
	if (plan.objectMode) return (chunk) => (chunk === undefined ? [] : [chunk]);
	if (binary && from === 'all' && plan.encoding === 'utf8') return wholeCharacters();
	if (binary || isBinary(plan.encoding)) return (chunk) => (chunk === undefined ? [] : [plain(chunk as Uint8Array)]);
	const decoder = createDecoder(plan.encoding, command.backend.host, (bytes) => outlet.capture?.textOf(bytes));
	const lines = new LineSplitter(command.settings.delimiter, preserveNewlines === true);
	return (chunk) => (chunk === undefined ? lines.end(decoder.end()) : lines.write(decoder.write(chunk as Uint8Array)));
}

/** Bytes that stop only between characters, so that the other output cannot land in the middle of one. */
function wholeCharacters(): Splitter {
	const aligner = new Aligner('utf8');
	return (chunk) => {
		const bytes = chunk === undefined ? aligner.end() : aligner.write(chunk as Uint8Array);
		return bytes.length > 0 ? [plain(bytes)] : [];
	};
}

/** How many chunks may wait for a slow loop before the child is held back. */
const CHUNKS_AHEAD = 2;
const DONE: IteratorResult<unknown> = Object.freeze({ done: true, value: undefined });

/** Iterates over an output. It queues whole chunks of lines, so a line costs one resolved promise and no more. */
export class OutputIterator implements AsyncIterableIterator<unknown> {
	readonly #output: Output;
	/** Called when the loop is left before the end. */
	onBreak: (() => void) | undefined;
	readonly #onEnd: () => Promise<unknown>;
	readonly #batches = new Queue<readonly unknown[]>();
	readonly #detach: () => void;
	#batch: readonly unknown[] = [];
	#index = 0;
	#refilling: Promise<unknown> | undefined;
	#hasStarted = false;
	#isOver = false;
	#loss: Error | undefined;

	/** `onEnd` runs when the loop is over, however it ended, and may throw into it. */
	constructor(output: Output, splitterOf: (outlet: Outlet) => Splitter, onEnd: () => Promise<unknown>) {
		this.#output = output;
		this.#onEnd = onEnd;
		let open = output.outlets.length;
		if (open === 0) this.#batches.end();
		const absence = { isUnread: () => !this.#hasStarted, onLost: (error: Error) => this.#lose(error) };
		this.#detach = output.tap(
			(outlet) => {
				const split = splitterOf(outlet);
				const write = (chunk?: unknown): Pending => {
					const batch = split(chunk);
					if (batch.length > 0) this.#batches.push(batch);
					// What is captured anyway need not wait for a loop that has yet to start, and might follow an `await`.
					const holdsBack = this.#batches.size > CHUNKS_AHEAD && (this.#hasStarted || !outlet.capture);
					return holdsBack ? this.#batches.whenEmpty() : undefined;
				};
				const finish = (): void => {
					write();
					if (--open === 0) this.#batches.end();
				};
				return { isReader: true, write, finish };
			},
			{ absence },
		);
	}

	[Symbol.asyncIterator](): this {
		return this;
	}

	next(): Promise<IteratorResult<unknown>> {
		if (this.#refilling) return this.#refilling.then(() => this.next());
		if (this.#index < this.#batch.length) return Promise.resolve({ done: false, value: this.#batch[this.#index++] });
		if (this.#loss) return this.#reportLoss(this.#loss);
		this.#hasStarted = true;
		const refilled = this.#batches.read().then((batch) => {
			this.#refilling = undefined;
			this.#batch = batch ?? [];
			this.#index = 0;
			return batch ? { done: false, value: batch[this.#index++] } : undefined;
		});
		this.#refilling = refilled;
		return refilled.then((step) => step ?? this.#finish());
	}

	return(): Promise<IteratorResult<unknown>> {
		this.leave();
		if (!this.#isOver) this.onBreak?.();
		this.#output.abandon();
		return this.#finish();
	}

	async throw(error: unknown): Promise<IteratorResult<unknown>> {
		await this.return();
		throw error;
	}

	/** Stops reading, with no effect on the child. */
	leave(): void {
		this.#detach();
		this.#batches.discard();
		this.#batch = [];
	}

	#lose(error: Error): void {
		this.#loss = error;
		this.leave();
	}

	async #reportLoss(error: Error): Promise<never> {
		this.#loss = undefined;
		this.#isOver = true;
		throw error;
	}

	async #finish(): Promise<IteratorResult<unknown>> {
		if (this.#isOver) return DONE;
		this.#isOver = true;
		await this.#onEnd();
		return DONE;
	}
}
