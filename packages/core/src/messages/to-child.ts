import type { Sink, Source } from '../backend/channel.ts';
import type { Host } from '../backend/host.ts';
import { valueFor } from '../call/per-descriptor.ts';
import type { Command } from '../command/command.ts';
import { Drainable } from '../pumps/drainable.ts';
import { maskRefusal } from '../secrets/refusals.ts';
import { DEFAULT_MAX_BUFFER } from '../stdio/plan.ts';
import { defer, ignore } from '../system/promises.ts';
import { describe, messageOf } from '../system/shapes.ts';
import { concatenate } from '../text/bytes.ts';
import { createUnframer, frame } from './frames.ts';
import { Messenger } from './messenger.ts';
import { MAX_LINE_BYTES, pack, tooLarge } from './wire.ts';

/** What the parent's end of a channel reports. */
export interface LinkEvents {
	message(message: unknown): void;
	overflow(limit: number): void;
	fail(error: unknown): void;
}

/** With `buffer: false`, the bytes of messages that may wait for a slow loop before the child is held back. */
const PAUSE_BYTES = 1024 * 1024;
/** With no loop, holding the child back could hang it, so only this much of the latest is kept. */
const BACKLOG_BYTES = 64 * 1024 * 1024;
/** What an inbox spends on a message, besides its content. */
const LETTER_BYTES = 64;

/** The parent's end of a channel: lines of JSON over a pair of byte streams. It exists before the child does. */
export class ChildLink {
	readonly messenger: Messenger;
	/** `result.ipcOutput`. */
	readonly output: unknown[] = [];
	/** Called with each message, and with nothing at the close. */
	onEvent: (...event: [type: 'message', message: unknown] | [type: 'disconnect']) => void = ignore;
	readonly #host: Host;
	readonly #isBuffered: boolean;
	readonly #isFramed: boolean;
	readonly #sink = defer<Sink | undefined>();
	/** Rejects each write that has not settled. */
	readonly #abandons = new Set<(error: Error) => void>();
	#source: Drainable | undefined;
	#reading: Promise<void> | undefined;
	#lastWrite: Promise<unknown> = this.#sink.promise;
	#isOpen = true;
	#hasExited = false;

	/** Throws if `ipcInput` cannot be sent. */
	constructor({ call: { options }, settings, secrets, backend: { host, simulated } }: Command, events: LinkEvents) {
		const limit = (valueFor(options.maxBuffer, 'ipc') as number | undefined) ?? DEFAULT_MAX_BUFFER;
		this.#host = host;
		this.#isFramed = host.platform === 'win32' && settings.ipc === true && !simulated;
		this.#isBuffered = valueFor(options.buffer, 'ipc') !== false;
		const onMessage = (message: unknown): boolean => {
			if (this.#isBuffered && this.output.length >= limit) {
				events.overflow(limit);
				this.messenger.close();
				return false;
			}
			if (this.#isBuffered) this.output.push(message);
			events.message(message);
			this.onEvent('message', message);
			return this.#isBuffered;
		};
		const side = {
			prefix: 'subprocess.',
			peer: 'subprocess',
			onMessage,
			onError: (error: Error) => events.fail(maskRefusal(error, secrets)),
		};
		const port = {
			connected: true,
			send: (line: string) => this.#send(line),
			keepAlive: ignore,
			close: () => this.#close(),
		};
		this.messenger = new Messenger(port, side, settings.serialization, host);

		if (options.ipcInput === undefined) return;
		try {
			this.#send(pack({ type: 'message', value: options.ipcInput }, settings.serialization, host)).catch(ignore);
		} catch (cause) {
			throw new TypeError(`The \`ipcInput\` option cannot be serialized. ${messageOf(cause)}`, { cause });
		}
	}

	/** Starts the flow. Without the streams, the child never started. */
	connect(source: Source | undefined, sink: Sink | undefined): void {
		this.#sink.resolve(sink);
		if (!source) {
			this.messenger.close();
			return;
		}
		this.#source = new Drainable(source);
		this.#reading = this.#read(this.#source);
	}

	/** Passes a cancellation on as a message, and says whether it could. */
	askToStop(reason: unknown): boolean {
		const { messenger } = this;
		try {
			if (messenger.connected) messenger.post({ type: 'cancel', value: reason }).catch(ignore);
			return messenger.connected;
		} catch {
			return false; // The reason cannot be serialized, so a signal has to do.
		}
	}

	/** For after the exit: settles once the last message has been taken in. */
	async finish(): Promise<void> {
		this.#hasExited = true;
		this.messenger.inbox.notify();
		// A descendant may have inherited the channel, so its end cannot be waited for.
		await this.#source?.drain();
		await this.#reading;
		(await this.#sink.promise)?.close();
	}

	#send(line: string): Promise<void> {
		const written = this.#lastWrite.then(async () => {
			const sink = await this.#sink.promise;
			if (!sink) throw new Error('The subprocess did not start.');
			const bytes = this.#host.encode(`${line}\n`);
			await sink.write(this.#isFramed ? frame(bytes) : bytes);
		});
		// A write that is pending when the pipe closes may never settle.
		const settled = new Promise<void>((resolve, reject) => {
			this.#abandons.add(reject);
			written.then(resolve, reject).then(() => this.#abandons.delete(reject));
		});
		this.#lastWrite = settled.catch(ignore);
		return settled;
	}

	#close(): void {
		this.#isOpen = false;
		// What was sent before a disconnection is still delivered.
		this.#lastWrite.then(async () => (await this.#sink.promise)?.end()).catch(ignore);
		this.onEvent('disconnect');
	}

	async #read(source: Source): Promise<void> {
		let pieces: Uint8Array[] = [];
		let length = 0;
		const unframe = this.#isFramed ? createUnframer() : undefined;
		const keep = (piece: Uint8Array): void => {
			length += piece.length;
			if (length > MAX_LINE_BYTES) throw tooLarge();
			pieces.push(piece);
		};
		const flush = (): void => {
			const line = pieces.length === 1 ? (pieces[0] as Uint8Array) : concatenate(pieces);
			[pieces, length] = [[], 0];
			this.#receive(line);
		};
		// A child that exits with a message unread resets the connection, which is only its way of ending.
		const read = (): Promise<Uint8Array | undefined> => source.read().catch(() => undefined);
		try {
			// After a disconnection the rest is read and dropped, so that the child is not left blocked on a write.
			for (let chunk = await read(); chunk; chunk = await read()) {
				if (!this.#isOpen) continue;
				if (unframe) chunk = unframe(chunk);
				let start = 0;
				for (let end = chunk.indexOf(0x0a); end !== -1; start = end + 1, end = chunk.indexOf(0x0a, start)) {
					keep(chunk.subarray(start, end));
					flush();
				}
				if (start < chunk.length) keep(chunk.subarray(start));
				if (!this.#isBuffered) await this.#holdBack();
			}
			if (this.#isOpen) flush();
		} catch (error) {
			this.messenger.refuse(error);
		}
		source.close();
		this.messenger.close();
		for (const abandon of this.#abandons)
			abandon(Object.assign(new Error('The channel is closed.'), { code: 'EPIPE' }));
	}

	#receive(line: Uint8Array): void {
		const text = this.#host.decode(line, 'utf8').trim();
		if (text === '') return;
		let json: unknown;
		try {
			json = JSON.parse(text);
		} catch {
			throw new SyntaxError(`This line is not JSON: ${describe(text)}`);
		}
		this.messenger.receive(json, line.length + LETTER_BYTES);
	}

	async #holdBack(): Promise<void> {
		const { inbox } = this.messenger;
		while (this.messenger.canPause && inbox.unread > PAUSE_BYTES && !this.#hasExited) await inbox.changed;
		if (inbox.readers === 0) inbox.trim(BACKLOG_BYTES);
	}
}
