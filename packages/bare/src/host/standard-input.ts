import type { Source } from '@polyspawn/core';
import { fs, type Pipe } from '../runtime.ts';
import { PipeSource } from '../spawn/pipes.ts';
import { isTerminal } from './terminal.ts';

/** The event loop takes one stream for each descriptor, so the runs that read stdin at the same time share it. */
let shared: { readonly source: Source; readers: number; next?: Promise<Uint8Array | undefined> } | undefined;

/** This process's stdin, if it is something whose read may never return. Such a read of a file cannot be called off. */
export function readStandardInput(): Source | undefined {
	if (!shared) {
		const stream = openStream();
		if (!stream) return undefined;
		shared = { source: new PipeSource(stream), readers: 0 };
	}
	const input = shared;
	let isOpen = true;
	let leave = (): void => {};
	input.readers++;
	return {
		read() {
			input.next ??= input.source.read().finally(() => {
				input.next = undefined;
			});
			return new Promise((resolve, reject) => {
				leave = () => resolve(undefined);
				input.next?.then(resolve, reject);
			});
		},
		close() {
			if (!isOpen) return;
			isOpen = false;
			leave();
			if (--input.readers > 0) return;
			shared = undefined;
			// libuv leaves the first three descriptors open.
			input.source.close();
		},
	};
}

function openStream(): Pipe | undefined {
	if (isTerminal(0)) return new (require('bare-tty').ReadStream)(0);
	const stats = fs.fstatSync(0);
	return stats.isFIFO() || stats.isSocket() ? new (require('bare-pipe'))(0) : undefined;
}
