import type { MessagePort } from '@polyspawn/core';
import { bare, ignore, os, type Pipe } from '../runtime.ts';
import { pipeSink } from '../spawn/pipes.ts';

const VARIABLE = 'NODE_CHANNEL_FD';
const NEWLINE = 10;

/** The variable is removed as this library loads, or a child would take some file of its own for a channel. */
function takeDescriptor(): number | undefined {
	const value = bare.Thread.isMainThread ? os.getEnv(VARIABLE) : undefined;
	if (value === undefined || !/^\d+$/.test(value)) return undefined;
	os.unsetEnv(VARIABLE);
	return Number(value);
}

const descriptor = takeDescriptor();
let port: MessagePort | undefined;

/** The channel to the parent: one JSON value a line, as on Node. */
export function parentPort(): MessagePort | undefined {
	if (descriptor !== undefined) port ??= openPort(new (require('bare-pipe'))(descriptor));
	return port;
}

function openPort(pipe: Pipe): MessagePort {
	const sink = pipeSink(pipe, true);
	let connected = true;
	let isWanted = false;
	let sending = 0;
	let lastSend: Promise<unknown> = Promise.resolve();
	const update = (): void => (isWanted || sending > 0 ? pipe.ref() : pipe.unref());
	update();
	return {
		get connected() {
			return connected;
		},
		send(json) {
			sending++;
			update();
			const sent = lastSend.then(() => sink.write(Buffer.from(`${json}\n`)));
			lastSend = sent.catch(ignore).then(() => {
				sending--;
				update();
			});
			return sent;
		},
		listen(onValue, onClose) {
			pipe.on('data', splitValues(onValue)).on('end', () => pipe.destroy());
			pipe.on('close', () => {
				connected = false;
				onClose();
			});
		},
		keepAlive(enabled) {
			isWanted = enabled;
			update();
		},
		close() {
			connected = false;
			lastSend.then(() => pipe.destroy());
		},
	};
}

/** Returns a function that takes chunks, and delivers the value of each whole line. One that is not JSON is skipped. */
function splitValues(onValue: (value: unknown) => void): (chunk: Uint8Array) => void {
	const pieces: Uint8Array[] = [];
	return (chunk) => {
		let start = 0;
		for (let end = chunk.indexOf(NEWLINE); end !== -1; end = chunk.indexOf(NEWLINE, start)) {
			const line = Buffer.concat([...pieces.splice(0), chunk.subarray(start, end)]).toString();
			start = end + 1;
			const value = parse(line);
			if (value !== undefined) onValue(value);
		}
		if (start < chunk.length) pieces.push(chunk.subarray(start));
	};
}

function parse(line: string): unknown {
	try {
		return JSON.parse(line);
	} catch {
		return undefined;
	}
}
