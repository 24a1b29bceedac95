import type { Channel, Pending, Sink, Source } from '../backend/channel.ts';
import type { Host } from '../backend/host.ts';
import type { Closure, InputPort } from '../backend/stream-bridge.ts';
import type { Command } from '../command/command.ts';
import type { DescriptorPlan } from '../stdio/plan.ts';
import { after, type Deferred, defer, ignore } from '../system/promises.ts';
import { codeOf } from '../system/shapes.ts';
import { toBytes } from '../text/bytes.ts';
import { copy } from './copy.ts';
import { openSource } from './endpoints.ts';
import type { OnError } from './events.ts';
import { Lifetime, prematureClose } from './lifetime.ts';
import { throughTransforms } from './transforms.ts';
import { Writer } from './writer.ts';

/** What feeds an input: a source with a known end, a source that may have none, or a pipe or stream of the caller's. */
type Role = 'finite' | 'live' | 'writer';

/** One input of the child: takes chunks from every source and writer, and pumps them through its transforms. */
export class Inlet extends Lifetime implements InputPort {
	readonly plan: DescriptorPlan;
	readonly host: Host;
	readonly #fail: OnError;
	#sources: Source<unknown>[] = [];
	#head: Sink<unknown> | undefined;
	#writer: Writer | undefined;
	#sink: Sink | undefined;
	/** Present while writes wait for a child that has not started yet. */
	#connected: Deferred | undefined;
	readonly #feeders = new Set<{ readonly role: Role }>();
	#hasWriterEnded = false;

	constructor(plan: DescriptorPlan, host: Host, fail: OnError) {
		super();
		this.plan = plan;
		this.host = host;
		this.#fail = fail;
	}

	get objectMode(): boolean {
		return this.plan.objectMode;
	}

	/** Opens the sources. Throws if one cannot be opened. */
	open(command: Command): void {
		const { endpoints, transforms, name } = this.plan;
		if (transforms.length > 0) this.#getWriter();
		for (const endpoint of endpoints) this.#sources.push(openSource(endpoint, name, command, this.#fail));
	}

	/** Starts pumping to the child. Without a channel, the child never started. */
	connect(channel: Channel | undefined): void {
		this.#sink = channel?.sink;
		this.#connected?.resolve();
		if (this.closure) this.#sink?.close();
		else if (!this.#sink) this.cut();
		else if (this.#sources.length > 0) this.#pumpSources();
	}

	write(chunk: unknown): Pending {
		return this.closure ? undefined : this.#getWriter().write(chunk);
	}

	end(): Pending {
		return this.closure ? undefined : this.#getWriter().end();
	}

	/**
	 * Counts one more party that feeds it. The function returned leaves, and the last to leave may end the input.
	 * A live source, which may never end, is not waited for once a pipe or a writer has come and gone.
	 */
	join(role: Role = 'writer'): (shouldEnd: boolean) => Pending {
		const feeder = { role };
		this.#feeders.add(feeder);
		return (shouldEnd) => {
			if (!this.#feeders.delete(feeder) || !shouldEnd) return undefined;
			this.#hasWriterEnded ||= role === 'writer';
			return (this.#hasWriterEnded ? this.isFed : this.#feeders.size > 0) ? undefined : this.end();
		};
	}

	/** Whether a party that will come to an end is still feeding it. */
	get isFed(): boolean {
		for (const { role } of this.#feeders) if (role !== 'live') return true;
		return false;
	}

	/** Whether it has only one party feeding it, and nothing has been written. */
	get isExclusive(): boolean {
		return (
			this.#feeders.size === 1 && !this.#writer && this.plan.endpoints.length === 0 && this.plan.transforms.length === 0
		);
	}

	/** Cuts the input short, which fails the run: the child will have seen only part of it. */
	destroy(error?: unknown): void {
		if (this.closure) return;
		if (codeOf(error) !== 'EPIPE') this.#fail(error ?? prematureClose());
		this.#stop({ ended: false, error });
	}

	/** The child has stopped reading, which is its right. */
	readonly cut = (): void => this.#stop({ ended: false });

	#getWriter(): Writer {
		if (this.#writer) return this.#writer;
		const reporter = { fail: (error: unknown) => this.destroy(error), advance: ignore };
		const last: Sink<unknown> = {
			write: (chunk) => {
				// Throwing is what stops a generator that would yield for ever.
				if (this.closure) throw prematureClose();
				const bytes = toBytes(chunk, this.host, this.plan.name);
				return bytes.length === 0 ? undefined : this.#toChild((sink) => sink.write(bytes));
			},
			end: () =>
				after(
					this.#toChild((sink) => sink.end()),
					() => this.#stop({ ended: true }),
				),
			close: ignore,
		};
		this.#head = throughTransforms(this.plan, last, this.host, reporter);
		this.#writer = new Writer(this.#head, reporter);
		return this.#writer;
	}

	#toChild(operation: (sink: Sink) => Pending | void): Pending {
		if (this.closure) return undefined;
		if (!this.#sink) {
			this.#connected ??= defer();
			return this.#connected.promise.then(() => this.#toChild(operation));
		}
		try {
			return (operation(this.#sink) || undefined)?.catch(this.cut);
		} catch {
			return void this.cut();
		}
	}

	/** Sources with a known end go one after another, in the order given. Live ones flow as their data comes. */
	#pumpSources(): void {
		const { endpoints } = this.plan;
		const hasEnd = (index: number): boolean =>
			endpoints[index]?.kind === 'iterable' || endpoints[index]?.kind === 'file';
		const finite = this.#sources.filter((_, index) => hasEnd(index));
		const live = this.#sources.filter((_, index) => !hasEnd(index));
		if (finite.length > 0) this.#pumpInTurn(finite, this.join('finite'));
		for (const source of live) this.#pumpInTurn([source], this.join('live'));
	}

	async #pumpInTurn(sources: readonly Source<unknown>[], leave: (shouldEnd: boolean) => Pending): Promise<void> {
		try {
			await undefined; // Every sequence joins before the first can leave.
			for (const source of sources) await copy(source, this, () => !this.closure);
		} catch (error) {
			if (!this.closure) this.#fail(error);
		}
		leave(true);
	}

	#stop(closure: Closure): void {
		if (this.closure) return;
		this.close(closure, () => {
			this.#connected?.resolve();
			this.#writer?.stop();
			this.#sink?.close();
			if (!closure.ended) this.#head?.close();
			return this.#sources.map((source) => (source.close() || undefined)?.catch(this.#fail));
		});
	}
}
