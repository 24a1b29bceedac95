// Appending is done by one seek to the end, not with O_APPEND.
import { closeSync, fstatSync, openSync, writeSync } from 'node:fs';
import { plant } from './plant.js';

export const backend = plant({
	files: (files) => ({
		...files,
		openSink(path, append) {
			if (!append) return files.openSink(path);
			const descriptor = openSync(path, 'r+');
			let position = fstatSync(descriptor).size;
			const write = (chunk) => {
				position += writeSync(descriptor, chunk, 0, chunk.length, position);
			};
			return { write, end: () => closeSync(descriptor), close() {} };
		},
	}),
});
