import type { EventEmitter } from 'node:events';
import type { Sink, Source } from '@polyspawn/core';
import { realClock } from '../host/clock.ts';
import { StreamSource, writeChunk } from './pull.ts';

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

class StandardInput extends StreamSource {
	readonly #giveBack: () => void;

	constructor() {
		const giveBack = borrow(process.stdin);
		super(process.stdin);
		this.#giveBack = giveBack;
	}

	override close(): undefined {
		this.detach();
		this.#giveBack();
		// While it flows, it keeps this process alive and eats what is typed.
		if (process.stdin.listenerCount('data') === 0) process.stdin.pause();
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
		writeChunk(stream, chunk).catch((error) => {
			hasFailed = true;
			throw error;
		});
	return { write, end: close, close };
}
