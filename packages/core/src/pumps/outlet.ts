import type { Channel, Pending, Sink } from '../backend/channel.ts';
import type { Host } from '../backend/host.ts';
import type { Closure } from '../backend/stream-bridge.ts';
import type { DescriptorPlan } from '../stdio/plan.ts';
import { defer, ignore } from '../system/promises.ts';
import { concatenate, toBytes } from '../text/bytes.ts';
import { Backlog } from './backlog.ts';
import { Capture, createPiece, type Piece } from './capture.ts';
import { Drainable } from './drainable.ts';
import { type CutOff, Grace } from './grace.ts';
import { Lifetime } from './lifetime.ts';
import { throughStages } from './transforms.ts';

/** Something that is given each chunk of an outlet. Its calls may overlap, and its promises never reject. */
export interface Tap {
	/** A promise holds the child back. */
	write(chunk: unknown): Pending | void;
	/** A promise holds the result back. */
	finish(closure: Closure): Pending | void;
	/** It consumes the output: once the last such tap has left, the child's further writes fail. */
	readonly isReader?: boolean;
	/** It leads to another subprocess. */
	readonly isPipe?: boolean;
	/** It is done with a chunk once `write` has settled. */
	readonly isBrief?: boolean;
}

/** What an outlet reports. */
export interface OutletEvents {
	fail(error: unknown): void;
	overflow(capture: Capture): void;
}

/** One output of the child: pumps it through its transforms, keeps it for the result, and hands it to every tap. */
export class Outlet extends Lifetime {
	readonly plan: DescriptorPlan;
	/** Absent with `buffer: false`, and once a piped output has outgrown `maxBuffer`. */
	capture: Capture | undefined;
	/** Set when the pipe was closed on the child because its readers had left. */
	cutOff: CutOff | undefined;
	readonly #host: Host;
	readonly #events: OutletEvents;
	readonly #taps = new Set<Tap>();
	readonly #backlog = new Backlog();
	#head: Sink<unknown>;
	#channel: Channel | undefined;
	#source: Drainable | undefined;
	/** Delays the first read, while the pipe is, or may yet be, lent to another process. */
	#loan: Promise<boolean> | undefined;
	#isLent = false;
	#wasPiped = false;
	#isPumping = false;
	#isHurried = false;
	#resume: () => void = ignore;
	#grace: Grace | undefined;

	constructor(plan: DescriptorPlan, delimiter: string | undefined, host: Host, events: OutletEvents) {
		super();
		this.plan = plan;
		this.#host = host;
		this.#events = events;
		this.#head = { write: this.#deliver, end: () => this.#stop({ ended: true }), close: ignore };
		if (plan.buffer && plan.isExposed) this.capture = new Capture(plan, plan.maxBuffer, delimiter, host);
	}

	/** Whether it leads to another subprocess, or did until that one stopped reading. */
	get isPiped(): boolean {
		return this.#wasPiped && (this.#grace !== undefined || [...this.#taps].some((tap) => tap.isPipe));
	}

	/** What has been kept so far, for a reader that starts late. */
	get history(): readonly Piece[] {
		const { capture } = this;
		if (!capture) return this.#backlog.pieces;
		return capture.rest ? [...capture.pieces, createPiece(capture.rest)] : capture.pieces;
	}

	/** Sets up the transforms. Their streams are taken over from here on, whether or not the child starts. */
	open(): void {
		this.#head = throughStages(this.plan, this.#head, this.#host, (error) => this.destroy(error));
	}

	/** Starts pumping from the child. Without a channel, the child never started and the output is empty. */
	connect(channel: Channel | undefined): void {
		this.#channel = channel;
		this.#source = channel?.source && new Drainable(channel.source);
		if (this.closure) this.#source?.close();
		else if (this.#source) this.#pump(this.#source, this.#head);
		else this.#stop({ ended: true });
	}

	/** Gives `tap` every chunk from now on. Returns a function that detaches it. */
	attach(tap: Tap): () => void {
		if (this.closure) {
			tap.finish(this.closure);
			return ignore;
		}
		if (this.#isLent && !this.#isPumping) {
			throw new Error(
				`With \`buffer: false\`, \`${this.plan.name}\` already goes straight to another subprocess. Read it in the same tick as \`.pipe()\`.`,
			);
		}
		this.#taps.add(tap);
		if (tap.isPipe) this.#wasPiped = true;
		if (tap.isReader) {
			this.#grace?.cancel();
			this.#grace = undefined;
		}
		return () => void this.#taps.delete(tap);
	}

	/** Whether any tap consumes the output. */
	get hasReaders(): boolean {
		for (const tap of this.#taps) if (tap.isReader) return true;
		return false;
	}

	/** A reader has left for good. If it was the last, the child is cut off, as it would be in a shell. */
	abandon(): void {
		if (this.hasReaders) return;
		this.#grace ??= new Grace((how) => {
			this.cutOff = how;
			this.destroy();
		});
	}

	/** Whether a second process could read the pipe directly, with nothing lost: no byte is needed here. */
	get isLendable(): boolean {
		const isUntouched =
			!this.#isPumping && !this.#isLent && !this.closure && !this.capture && this.plan.stages.length === 0;
		return isUntouched && this.#taps.size <= 1 && this.#channel?.handOver !== undefined;
	}

	/**
	 * Leaves the pipe unread until `until` settles, and for good if it says that the borrower keeps it.
	 * Returns a function that gives the token of a `'handover'` slot.
	 */
	lend(until: Promise<boolean>): () => unknown {
		this.#loan = until;
		return () => {
			this.#isLent = true;
			return this.#channel?.handOver?.();
		};
	}

	/** For after the exit: stops waiting for descendants that hold the pipe open. */
	drain(): Promise<void> | undefined {
		return this.#source?.drain();
	}

	/** From now on no tap holds the output back. */
	hurry(): void {
		this.#isHurried = true;
		this.#resume();
	}

	/** Closes the pipe on the child. An error fails the run. */
	destroy(error?: unknown): void {
		if (this.closure) return;
		if (error !== undefined) this.#events.fail(error);
		this.#stop({ ended: false, error });
	}

	async #pump(source: Drainable, head: Sink<unknown>): Promise<void> {
		try {
			// A `.pipe()` in this same tick may still borrow the pipe.
			if (!this.capture) await undefined;
			const isGivenAway = this.#loan && (await this.#loan);
			this.#isPumping = true;
			while (!this.closure && !isGivenAway) {
				const isBrief = this.#keepsNoBytes;
				const bytes = await source.read(isBrief);
				if (this.closure) return;
				if (!bytes) break;
				// A tap may have come during the read.
				const chunk = isBrief && !this.#keepsNoBytes ? concatenate([bytes]) : bytes;
				const pending = head.write(chunk);
				if (pending) await pending;
				if (!this.closure) this.#grace?.spend(chunk.length);
			}
			if (!this.closure) await head.end();
		} catch (error) {
			this.destroy(error ?? new Error(`Reading \`${this.plan.name}\` failed.`));
		}
	}

	/** Whether a chunk is only turned into text for the result, or passed on to another child, before the next read. */
	get #keepsNoBytes(): boolean {
		if (this.plan.stages.length > 0) return false;
		if (this.#taps.size === 0) return this.capture?.isUtf8 === true;
		for (const tap of this.#taps) if (!tap.isBrief) return false;
		return !this.capture && !this.#isHurried;
	}

	readonly #deliver = (item: unknown): Pending => {
		// Throwing is what stops a generator that would yield for ever.
		if (this.closure) throw new Error(`\`${this.plan.name}\` is closed.`);
		const chunk = this.plan.objectMode ? item : toBytes(item, this.#host, this.plan.name);
		const { capture } = this;
		const fits = capture ? capture.write(chunk) : true;
		if (!capture) this.#backlog.keep(chunk, this.hasReaders);

		const waits: Promise<void>[] = [];
		for (const tap of this.#taps) {
			const pending = tap.write(chunk);
			if (pending) waits.push(pending);
		}
		if (!fits) this.#overflow(capture as Capture);
		if (waits.length === 0 || this.#isHurried || this.closure) return undefined;
		const { promise, resolve } = defer();
		this.#resume = resolve;
		Promise.all(waits).then(() => resolve());
		return promise;
	};

	#overflow(capture: Capture): void {
		if (this.isPiped || this.#grace) {
			this.capture = undefined;
			return;
		}
		// Signal first, so that the child does not die of the closed pipe and hide the cause.
		this.#events.overflow(capture);
		this.destroy();
	}

	#stop(closure: Closure): undefined {
		if (this.closure) return;
		const { capture } = this;
		if (closure.ended && capture && !capture.end()) this.#overflow(capture);
		if (this.closure) return;
		this.#grace?.cancel();
		this.#source?.close();
		if (!closure.ended || !this.#source) this.#head.close();
		this.#resume();
		const taps = [...this.#taps];
		this.#taps.clear();
		this.close(closure, () => taps.map((tap) => tap.finish(closure)));
	}
}
