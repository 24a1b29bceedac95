import type { Pending, Sink, Source } from 'polyspawn';
import { ignore } from '../system/errors.ts';
import { host } from '../system/host.ts';
import { Channel } from './channel.ts';
import { StreamInput } from './stream-input.ts';

/** One of this process's own outputs, written in order with what the application writes there. */
export class InheritedOutput extends Channel {
	readonly #descriptor: number;
	#sink: Sink | undefined;
	#writing: Promise<unknown> = Promise.resolve();

	constructor(descriptor: number) {
		super();
		this.#descriptor = descriptor;
	}

	override get direct(): number {
		return this.#descriptor;
	}

	override write(bytes: Uint8Array): Pending {
		// A sink takes one write at a time.
		const written = this.#writing.then(() => {
			this.#sink ??= host.files.openSink(this.#descriptor);
			return this.#sink.write(bytes);
		});
		this.#writing = written.catch(ignore);
		return written;
	}

	protected override close(): void {
		this.#writing.then(() => this.#sink?.end()).catch(ignore);
	}
}

/** One of this process's own inputs. Programs read it directly, until a built-in has read ahead in it. */
export class InheritedInput extends StreamInput {
	readonly #descriptor: number;
	readonly #state: { source?: Source | undefined };

	constructor(descriptor: number) {
		const state: { source?: Source | undefined } = {};
		const close = (): void => {
			state.source?.close();
			state.source = undefined;
		};
		const read = async (): Promise<Uint8Array | undefined> => {
			state.source ??= host.files.openSource(descriptor);
			const chunk = await state.source.read();
			// A terminal gives a line at a time, so nothing has been read ahead, and the next program can have it.
			if (host.isTerminal?.(descriptor)) close();
			return chunk;
		};
		super({ read, close });
		this.#descriptor = descriptor;
		this.#state = state;
	}

	override get direct(): number | undefined {
		return this.#state.source ? undefined : this.#descriptor;
	}
}
