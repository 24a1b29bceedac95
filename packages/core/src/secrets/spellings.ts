import type { Host } from '../backend/host.ts';
import { concatenate } from '../text/bytes.ts';
import { isBinary, renderBinary } from '../text/encoding.ts';

/** What the `encoding` and `delimiter` options make of a secret that a child prints. */
export function spellingsInOutput(
	secret: string,
	encoding: string,
	delimiter: string | undefined,
	host: Host,
): string[] {
	if (!isBinary(encoding)) return delimiter === undefined ? [] : secret.split(delimiter);
	if (encoding === 'buffer') return [];
	const bytes = host.encode(secret);
	if (!encoding.startsWith('base64')) return [renderBinary(bytes, encoding, host) as string];
	// Three bytes make four characters, and those at either end also depend on the bytes around the secret.
	return [0, 1, 2].map((offset) => {
		const text = renderBinary(concatenate([new Uint8Array(offset), bytes]), encoding, host) as string;
		return text.slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3));
	});
}
