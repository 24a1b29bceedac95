import { builtin, ignore } from '../runtime.ts';
import { decode } from './text.ts';

/** How much is read from a file at a time. */
export const CHUNK_BYTES = 64 * 1024;

/** The bytes of a file. `fs.readFile` goes by the size, so it finds nothing in `/proc`. */
export function readFile(path: string, limit = Number.POSITIVE_INFINITY): Uint8Array {
	const file = builtin('fs').openFile(path, 'r');
	try {
		const chunks: Uint8Array[] = [];
		for (let left = limit; left > 0; left -= CHUNK_BYTES) {
			const chunk = file.read(Math.min(left, CHUNK_BYTES));
			if (chunk) chunks.push(chunk);
			// A read comes back short only at the end.
			if (chunk?.length !== CHUNK_BYTES) break;
		}
		return Buffer.concat(chunks);
	} finally {
		file.close(ignore);
	}
}

/** What Linux says about this process under `/proc/self`, or `undefined` where it says nothing. */
export function readOwn(name: string): string | undefined {
	try {
		return decode(readFile(`/proc/self/${name}`), 'utf8');
	} catch {
		return undefined;
	}
}
