import type { Duplex } from 'node:stream';

/** Makes writing to an extra descriptor's socket work on an older Bun as it does on a newer one. */
export function mendWrites(socket: Duplex): void {
	// It never calls back for a write that is under way when the other end closes.
	let pending: ((error?: Error | null) => void) | undefined;
	const settle = (error?: Error | null): void => {
		const callback = pending;
		pending = undefined;
		callback?.(error);
	};
	const write = socket._write.bind(socket);
	socket._write = (chunk, encoding, callback) => {
		pending = callback;
		write(chunk, encoding, settle);
	};
	socket.once('end', () => settle(Object.assign(new Error('write EPIPE'), { code: 'EPIPE' })));
	// It forgets an `end()` that comes before the socket has opened, unless a write is waiting too.
	socket.write('');
}
