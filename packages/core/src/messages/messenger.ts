import type { Host, MessagePort } from '../backend/host.ts';
import { BOOLEAN, FUNCTION, readOptions } from '../call/rules.ts';
import type { Settings } from '../command/settings.ts';
import { ignore } from '../system/promises.ts';
import { messageOf } from '../system/shapes.ts';
import { Inbox, type Reader } from './inbox.ts';
import { acknowledge, Receipts } from './receipts.ts';
import { type Packet, pack, unpack } from './wire.ts';

/** What differs between the parent's end of a channel and the child's. */
export interface Side {
	/** What comes before a method's name in an error: `'subprocess.'` or nothing. */
	readonly prefix: string;
	/** The other end, in words. */
	readonly peer: string;
	/** Hears of each message as it arrives. Returns true if that counts as receiving it. */
	onMessage?(message: unknown): boolean;
	onCancel?(reason: unknown): void;
	/** Hears why the channel closed, when it was a bad line. */
	onError?(error: Error): void;
}

/** One end of a message channel. The same code serves the parent and the child. */
export class Messenger {
	readonly inbox = new Inbox();
	readonly #port: Omit<MessagePort, 'listen'>;
	readonly #side: Side;
	readonly #serialization: Settings['serialization'];
	readonly #host: Host;
	readonly #receipts = new Receipts();
	#holds = 0;
	#iterators = 0;
	#isClosed = false;
	#error: Error | undefined;

	constructor(port: Omit<MessagePort, 'listen'>, side: Side, serialization: Settings['serialization'], host: Host) {
		this.#port = port;
		this.#side = side;
		this.#serialization = serialization;
		this.#host = host;
	}

	get connected(): boolean {
		return !this.#isClosed && this.#port.connected;
	}

	/** Whether reading could pause with no harm: a loop is at work on the messages, and no receipt is awaited. */
	get canPause(): boolean {
		return this.#iterators > 0 && !this.#receipts.areAwaited;
	}

	/** Takes in one parsed line. `weight` is its size, where that is known. */
	receive(json: unknown, weight = 1): void {
		if (this.#isClosed) return;
		let packet: Packet;
		try {
			packet = unpack(json);
		} catch (error) {
			this.refuse(error);
			return;
		}
		if (packet.type === 'receipt') this.#receipts.settle(packet.id, packet.received);
		else if (packet.type === 'cancel') this.#side.onCancel?.(packet.value);
		else this.#deliver(packet.value, packet.id, weight);
	}

	#deliver(value: unknown, id: number | undefined, weight: number): void {
		const isReceived = this.#side.onMessage?.(value) === true || this.#iterators > 0;
		if (this.#isClosed) return;
		const letter = this.inbox.add(value, weight);
		if (id === undefined) return;
		const reply = (received: boolean): void => {
			if (this.connected) this.post({ type: 'receipt', id, received }).catch(ignore);
		};
		if (isReceived) reply(true);
		else acknowledge(letter, reply);
	}

	/** Closes the channel because of a bad line: nothing after it can be trusted. */
	refuse(cause: unknown): void {
		const error = new Error(`The ${this.#side.peer} sent an invalid message. ${messageOf(cause)}`, { cause });
		this.#error ??= Object.assign(error, { code: 'ERR_INVALID_MESSAGE' });
		this.#side.onError?.(this.#error);
		this.close();
	}

	/** Disconnects. What has already arrived can still be taken. */
	close(): void {
		if (this.#isClosed) return;
		this.#isClosed = true;
		this.#port.close();
		this.inbox.close();
		this.#receipts.abandon();
	}

	/** Sends a packet other than a message. Throws at once if its value cannot be sent. */
	post(packet: Packet): Promise<void> {
		return this.#port.send(pack(packet, this.#serialization, this.#host));
	}

	sendMessage(message: unknown, options?: unknown): Promise<void> {
		const { strict } = readOptions<{ strict?: boolean }>(options, { strict: BOOLEAN }, 'sendMessage');
		if (!this.connected) throw this.#gone('sendMessage');
		return this.#send(message, strict ? this.#receipts.createId() : undefined);
	}

	getOneMessage(options?: unknown): Promise<unknown> {
		this.#requireMore('getOneMessage');
		const rules = { filter: FUNCTION, reference: BOOLEAN };
		const { filter, reference } = readOptions<{ filter?: (message: unknown) => unknown; reference?: boolean }>(
			options,
			rules,
			'getOneMessage',
		);
		const reader = this.#startReading(reference);
		const wait = async (): Promise<unknown> => {
			try {
				for (let letter = await reader.next(); letter; letter = await reader.next()) {
					if (!filter || filter(letter.value)) return letter.value;
				}
			} catch (error) {
				this.close();
				throw error;
			} finally {
				reader.leave();
			}
			throw (
				this.#error ??
				this.#failure('getOneMessage', `could not complete: the ${this.#side.peer} exited or disconnected`)
			);
		};
		return wait();
	}

	/** `onEnd` runs when the loop is over, however it ended. */
	getEachMessage(options?: unknown, onEnd?: () => Promise<unknown>): AsyncIterableIterator<unknown> {
		this.#requireMore('getEachMessage');
		const { reference } = readOptions<{ reference?: boolean }>(options, { reference: BOOLEAN }, 'getEachMessage');
		const reader = this.#startReading(reference);
		let isOver = false;
		const finish = async (): Promise<IteratorResult<unknown>> => {
			// It throws only once, as a generator does. V8's `Array.fromAsync` calls `return()` for as long as that throws.
			if (isOver) return { done: true, value: undefined };
			isOver = true;
			this.#iterators--;
			reader.leave();
			await onEnd?.();
			if (this.#error) throw this.#error;
			return { done: true, value: undefined };
		};
		this.#iterators++;
		return {
			next: () => reader.next().then((letter) => (letter ? { done: false, value: letter.value } : finish())),
			return: finish,
			[Symbol.asyncIterator]() {
				return this;
			},
		};
	}

	#requireMore(method: string): void {
		if (this.#isClosed && this.inbox.unread === 0) throw this.#error ?? this.#gone(method);
	}

	#startReading(reference = true): Reader {
		const reader = this.inbox.read();
		const release = reference ? this.#hold() : ignore;
		return {
			next: reader.next,
			leave() {
				reader.leave();
				release();
			},
		};
	}

	/** Keeps this process alive until the function returned is called. */
	#hold(): () => void {
		let isHeld = true;
		if (this.#holds++ === 0) this.#port.keepAlive(true);
		return () => {
			if (isHeld && --this.#holds === 0) this.#port.keepAlive(false);
			isHeld = false;
		};
	}

	async #send(value: unknown, id: number | undefined): Promise<void> {
		const { peer } = this.#side;
		let sent: Promise<void>;
		try {
			sent = this.post({ type: 'message', value, id });
		} catch (cause) {
			// A peer that waits for this message would otherwise wait for ever. A failed write is no reason to close: the
			// peer has gone, and its last messages may still be unread.
			this.close();
			const problem = `'s argument type is invalid: the message cannot be serialized. ${messageOf(cause)}`;
			throw new Error(`${this.#side.prefix}sendMessage()${problem}`, { cause });
		}
		if (id === undefined) {
			return sent.catch((cause) =>
				Promise.reject(this.#failure('sendMessage', `cannot be used: the ${peer} is disconnecting`, cause)),
			);
		}

		const release = this.#hold();
		const receipt = this.#receipts.expect(id);
		this.inbox.notify();
		sent.catch(() => this.#receipts.settle(id, undefined));
		const received = await receipt;
		release();
		if (received) return;
		if (received === false) this.close();
		const problem = received === false ? 'is not listening' : 'exited without listening';
		throw this.#failure('sendMessage', `failed: the ${peer} ${problem} to incoming messages`);
	}

	#gone(method: string): Error {
		return this.#failure(method, `cannot be used: the ${this.#side.peer} has already exited or disconnected`);
	}

	#failure(method: string, problem: string, cause?: unknown): Error {
		return new Error(`${this.#side.prefix}${method}() ${problem}.`, cause === undefined ? undefined : { cause });
	}
}
