import { type Channel, keyboard, type Sink, type Source } from '@polyspawn/core';
import { SHUT_WR } from '../system/constants.ts';
import { libc } from '../system/libc.ts';
import type { PipeEnd } from './pipe-end.ts';
import { copyOf, readChunk, writeAll } from './transfer.ts';

/** What the child writes, which another child may be given to read. */
export const outputChannel = (reader: PipeEnd): Channel => ({
	source: sourceOf(reader, () => reader.close()),
	handOver: () => reader.descriptor,
});

/** What the child reads. */
export function inputChannel(writer: PipeEnd): Channel {
	const close = (): void => writer.close();
	return { sink: { write: writerOf(writer), end: close, close } };
}

/** Both directions of a socket. Letting go of either hangs up. */
export function socketChannel(reader: PipeEnd, writer: PipeEnd): Channel {
	const close = closerOf(reader, writer);
	const end = (): void => void (writer.isOpen && libc.shutdown(writer.descriptor, SHUT_WR));
	return { source: sourceOf(reader, close), sink: { write: writerOf(writer), end, close } };
}

/** A terminal's keyboard and screen. Letting go of the screen hangs up. */
export const terminalChannels = (reader: PipeEnd, writer: PipeEnd): Channel[] => [
	{ sink: keyboard(writerOf(writer)) },
	{ source: sourceOf(reader, closerOf(reader, writer)) },
];

const closerOf = (reader: PipeEnd, writer: PipeEnd) => (): void => {
	reader.close();
	writer.close();
};

const writerOf =
	(writer: PipeEnd): Sink['write'] =>
	(chunk) =>
		new Promise((resolve, reject) => writeAll(writer, chunk, resolve, reject));

function sourceOf(reader: PipeEnd, close: () => void): Source {
	const next = (own: (chunk: Uint8Array) => Uint8Array): Promise<Uint8Array | undefined> =>
		new Promise((resolve, reject) => readChunk(reader, (chunk) => resolve(chunk && own(chunk)), reject));
	// Only as large as the largest chunk so far, which for most commands is a few bytes.
	let lent: Uint8Array | undefined;
	const lend = (chunk: Uint8Array): Uint8Array => {
		if (lent && lent.length >= chunk.length) lent.set(chunk);
		else lent = copyOf(chunk);
		return lent.subarray(0, chunk.length);
	};
	return { read: () => next(copyOf), borrow: () => next(lend), close };
}
