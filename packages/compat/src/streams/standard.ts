import type { EventEmitter } from 'node:events';
import type { Sink, Source } from '@polyspawn/core';
import { realClock } from '../host/clock.ts';
import { StreamSource } from './pull.ts';

// This process's own streams are shared with the application and with other runs: they are borrowed, never ended.

/** Makes room for one more listener, so that many runs at once draw no warning. Returns a function that undoes it. */
function borrow(stream: EventEmitter): () => void {
	let step = stream.getMaxListeners() === 0 ? 0 : 1;
	stream.setMaxListeners(stream.getMaxListeners() + step);
	return () => {
		stream.setMaxListeners(stream.getMaxListeners() - step);
		step = 0;
	};
}

/** How many runs are reading stdin, and whether it was flowing (`null` if it had never been asked to) before the first. */
const relays = { count: 0, wasFlowing: null as boolean | null };

class StandardInput extends StreamSource {
	#giveBack: (() => void) | undefined;

	constructor() {
		const giveBack = borrow(process.stdin);
		if (relays.count++ === 0) relays.wasFlowing = process.stdin.readableFlowing;
		super(process.stdin);
		this.#giveBack = giveBack;
	}

	override close(): undefined {
		if (!this.#giveBack) return;
		const { stdin } = process;
		const unread = this.detach();
		this.#giveBack();
		this.#giveBack = undefined;
		if (--relays.count > 0) return;
		if (relays.wasFlowing || stdin.listenerCount('data') > 0) return void stdin.resume();
		// While it flows, it keeps this process alive and eats what is typed.
		stdin.pause();
		if (!stdin.readableEnded) for (const chunk of unread.reverse()) stdin.unshift(chunk);
		// A stream that has been paused would not start again for the application's next listener.
		Reflect.set(stdin, 'readableFlowing', relays.wasFlowing);
		// Deno lets a read that was paused go on, but never has it keep this process alive again.
		if ('Deno' in globalThis) stdin.once('resume', () => (stdin as { _handle?: { ref?(): void } })._handle?.ref?.());
	}
}

/** This process's stdin. */
export const readStandardInput = (): Source => new StandardInput();

/** This process's stdout or stderr, in order with what the application writes there. */
export function writeStandardOutput(descriptor: 1 | 2): Sink {
	const stream = descriptor === 1 ? process.stdout : process.stderr;
	const giveBack = borrow(stream);
	// The write's own callback reports a failure, which must not also crash the process as an unheard event.
	const mute = (): void => {};
	let hasFailed = false;
	stream.on('error', mute);
	const close = (): void => {
		const unmute = (): void => {
			stream.off('error', mute);
			giveBack();
		};
		if (hasFailed) realClock().nextTurn(unmute);
		else unmute();
	};
	const write = (chunk: Uint8Array): Promise<void> =>
		writeOwn(stream, chunk).catch((error) => {
			hasFailed = true;
			throw error;
		});
	return { write, end: close, close };
}

const CHECK_MILLISECONDS = 10;

/** Settles once the chunk has been written. Tests and loggers replace `write` with functions that never call back. */
function writeOwn(stream: NodeJS.WriteStream, chunk: Uint8Array): Promise<void> {
	return new Promise((resolve, reject) => {
		let isSettled = false;
		const settle = (error?: Error | null): void => {
			isSettled = true;
			stream.off('drain', settle);
			if (error) reject(error);
			else resolve();
		};
		const check = (): void => {
			if (isSettled) return;
			if (stream.writableLength > 0 && !stream.destroyed) realClock().startTimer(CHECK_MILLISECONDS, check);
			else settle(stream.errored);
		};
		if (stream.write(chunk, settle) !== false) realClock().nextTurn(check);
		else if (!isSettled) stream.once('drain', settle);
	});
}
