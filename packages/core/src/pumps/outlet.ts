import type { Channel, Pending, Sink } from '../backend/channel.ts';
import type { Host } from '../backend/host.ts';
import type { Closure } from '../backend/stream-bridge.ts';
import type { DescriptorPlan } from '../stdio/plan.ts';
import { ignore } from '../system/promises.ts';
import { concatenate, toBytes } from '../text/bytes.ts';
import { Capture } from './capture.ts';
import { Drainable } from './drainable.ts';
import type { Reporter } from './events.ts';
import { type CutOff, Grace } from './grace.ts';
import { History } from './history.ts';
import { Lifetime } from './lifetime.ts';
import { Loan } from './loan.ts';
import { type Tap, Taps } from './taps.ts';
import { throughTransforms } from './transforms.ts';

/** What an outlet reports. */
export interface OutletEvents extends Reporter {
	overflow(capture: Capture): void;
}

/** One output of the child: pumps it through its transforms, into its history, and to its taps. */
export class Outlet extends Lifetime {
	readonly plan: DescriptorPlan;
	readonly history: History;
	readonly taps = new Taps();
	/** Set when the pipe was closed on the child because its readers had left. */
	cutOff: CutOff | undefined;
	/** It is waiting for a transform or a tap, and so is not reading. */
	isBusy = false;
	readonly #host: Host;
	readonly #events: OutletEvents;
	#head: Sink<unknown>;
	#source: Drainable | undefined;
	#loan: Loan | undefined;
	#grace: Grace | undefined;
	#wasPiped = false;

	constructor(plan: DescriptorPlan, host: Host, events: OutletEvents) {
		super();
		const isCaptured = plan.buffer && plan.isExposed;
		this.plan = plan;
		this.history = new History(isCaptured ? new Capture(plan, plan.maxBuffer, host) : undefined);
		this.#host = host;
		this.#events = events;
		this.#head = { write: this.#deliver, end: () => this.#stop({ ended: true }), close: ignore };
	}

	get capture(): Capture | undefined {
		return this.history.capture;
	}

	/** Whether it leads to another subprocess, or did until that one stopped reading. */
	get isPiped(): boolean {
		return this.#wasPiped && (this.#grace !== undefined || this.taps.any('isPipe'));
	}

	/** Present while a second process could read the pipe directly, with nothing lost: no byte is needed here. */
	get loan(): Loan | undefined {
		return this.#loan?.isPossible && !this.closure && this.taps.size <= 1 ? this.#loan : undefined;
	}

	/** Sets up the transforms. Their streams are taken over from here on, whether or not the child starts. */
	open(): void {
		const reporter = { fail: (error: unknown) => this.destroy(error), advance: this.#events.advance };
		this.#head = throughTransforms(this.plan, this.#head, this.#host, reporter);
	}

	/** Starts pumping from the child. Without a channel, the child never started and the output is empty. */
	connect(channel: Channel | undefined): void {
		this.#source = channel?.source && new Drainable(channel.source);
		if (channel?.handOver && !this.capture && this.plan.transforms.length === 0) this.#loan = new Loan(channel);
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
		if (this.#loan?.isRunning) {
			throw new Error(
				`With \`buffer: false\`, \`${this.plan.name}\` already goes straight to another subprocess. Read it in the same tick as \`.pipe()\`.`,
			);
		}
		this.taps.add(tap);
		if (tap.isPipe) this.#wasPiped = true;
		if (tap.isReader) {
			this.#grace?.cancel();
			this.#grace = undefined;
		}
		return () => void this.taps.delete(tap);
	}

	/** A reader has left for good. If it was the last, the child is cut off, as it would be in a shell. */
	abandon(): void {
		if (this.taps.any('isReader')) return;
		this.#grace ??= new Grace((how) => {
			this.cutOff = how;
			this.destroy();
		});
	}

	/** For after the exit: stops waiting for descendants that hold the pipe open. False if one was still writing. */
	async drain(): Promise<boolean> {
		return this.#source?.drain() ?? true;
	}

	/** Closes the pipe on the child. An error fails the run. */
	destroy(error?: unknown): void {
		if (this.closure) return;
		if (error !== undefined) this.#events.fail(error);
		this.#stop({ ended: false, error });
	}

	async #pump(source: Drainable, head: Sink<unknown>): Promise<void> {
		try {
			const isGivenAway = this.#loan && (await this.#loan.wait());
			while (!this.closure && !isGivenAway) {
				const isBrief = this.#keepsNoBytes;
				const bytes = await source.read(isBrief);
				if (this.closure) return;
				if (!bytes) break;
				this.#events.advance();
				// A tap may have come during the read.
				const chunk = isBrief && !this.#keepsNoBytes ? concatenate([bytes]) : bytes;
				const pending = head.write(chunk);
				if (pending) await this.#waitFor(pending);
				if (!this.closure) this.#grace?.spend(chunk.length);
			}
			const ending = this.closure ? undefined : head.end();
			if (ending) await this.#waitFor(ending);
		} catch (error) {
			this.destroy(error ?? new Error(`Reading \`${this.plan.name}\` failed.`));
		}
	}

	async #waitFor(pending: Promise<void>): Promise<void> {
		this.isBusy = true;
		try {
			await pending;
		} finally {
			this.isBusy = false;
			this.#events.advance();
		}
	}

	/** Whether a chunk is only turned into text for the result, or passed on to another child, before the next read. */
	get #keepsNoBytes(): boolean {
		if (this.plan.transforms.length > 0) return false;
		return this.taps.size === 0 ? this.capture?.isUtf8 === true : !this.capture && this.taps.areBrief;
	}

	readonly #deliver = (item: unknown): Pending => {
		// Throwing is what stops a generator that would yield for ever.
		if (this.closure) throw new Error(`\`${this.plan.name}\` is closed.`);
		const { history, taps, plan } = this;
		const chunk = plan.objectMode ? item : toBytes(item, this.#host, plan.name);
		const fits = history.keep(chunk, taps.any('isReader'));
		const pending = taps.write(chunk);
		if (!fits) this.#overflow();
		return pending;
	};

	#overflow(): void {
		if (this.isPiped || this.#grace) {
			this.history.capture = undefined;
			return;
		}
		// Signal first, so that the child does not die of the closed pipe and hide the cause.
		this.#events.overflow(this.capture as Capture);
		this.destroy();
	}

	#stop(closure: Closure): undefined {
		if (!this.closure && closure.ended && this.capture?.end() === false) this.#overflow();
		if (this.closure) return;
		this.#grace?.cancel();
		this.#source?.close();
		if (!closure.ended || !this.#source) this.#head.close();
		this.close(closure, () => this.taps.finish(closure));
	}
}
