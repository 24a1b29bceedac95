import type { Socket } from 'node:net';
import { builtin, nodeProbe, writeChunk } from '@polyspawn/compat';
import type { Sink } from '@polyspawn/core';
import { close } from '../system/ownership.ts';

/** A pipe that the child reads. Most are never written, so the stream for it is made on first use. */
export class InputPipe implements Sink {
	readonly #descriptor: number;
	#socket: Socket | undefined;
	#isClosed = false;
	#isReferenced = true;

	constructor(descriptor: number) {
		this.#descriptor = descriptor;
		// When a worker is terminated, Node closes only the descriptors that it knows.
		if (nodeProbe.isWorker()) this.#wrap();
	}

	write(chunk: Uint8Array): Promise<void> {
		if (this.#isClosed) return Promise.reject(Object.assign(new Error('write EPIPE'), { code: 'EPIPE' }));
		return writeChunk(this.#socket ?? this.#wrap(), chunk);
	}

	/** Each write has reached the pipe by the time that it settles. */
	end(): void {
		this.close();
	}

	unref(): void {
		this.#isReferenced = false;
		this.#socket?.unref();
	}

	close(): void {
		if (this.#isClosed) return;
		this.#isClosed = true;
		if (this.#socket) this.#socket.destroy();
		else close(this.#descriptor);
	}

	#wrap(): Socket {
		this.#socket = new (builtin('node:net').Socket)({ fd: this.#descriptor, readable: false, writable: true });
		if (!this.#isReferenced) this.#socket.unref();
		// Each write reports its own failure.
		return this.#socket.on('error', () => {});
	}
}
