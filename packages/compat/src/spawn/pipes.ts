import type { Duplex, Writable } from 'node:stream';
import type { Channel, Sink, Slot } from '@polyspawn/core';
import { StreamSource, writeChunk } from '../streams/pull.ts';

const mute = (): void => {};

/** Our end of a slot, given as a Node stream. */
export function streamChannel(stream: Duplex | null | undefined, slot: Slot): Channel | undefined {
	if (!stream) return undefined;
	// Left to itself, a socket would first shut down the side that was never written, which takes another turn.
	if (slot.type === 'output') return { source: new StreamSource(stream.on('end', () => stream.destroy())) };
	if (slot.type === 'input') return { sink: pipeSink(stream) };
	return slot.type === 'channel' ? twoWayChannel(stream) : undefined;
}

function pipeSink(stream: Writable): Sink {
	// Each write reports its own failure.
	stream.on('error', mute);
	return {
		write: (chunk) => writeChunk(stream, chunk),
		end: () => new Promise((resolve) => void stream.once('close', resolve).end(resolve)),
		close: () => void stream.destroy(),
	};
}

function twoWayChannel(socket: Duplex): Channel {
	// A failed write would destroy the socket, and with it the last messages of a child that has just exited.
	let failure: Error | undefined;
	const writeDirectly = socket._write.bind(socket);
	socket._write = (chunk, encoding, callback) =>
		writeDirectly(chunk, encoding, (error) => {
			failure ??= error ?? undefined;
			callback();
		});
	const sink = pipeSink(socket);
	const write = async (chunk: Uint8Array): Promise<void> => {
		await sink.write(chunk);
		if (failure) throw failure;
	};
	return { source: new StreamSource(socket), sink: { ...sink, write } };
}
