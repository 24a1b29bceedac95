import type { Decoder, Host } from '../backend/host.ts';
import { concatenate, EMPTY } from './bytes.ts';

/** Characters per byte, for the encodings that treat output as binary data. */
const BINARY_WIDTHS: Readonly<Record<string, number>> = {
	buffer: 1,
	latin1: 1,
	ascii: 1,
	hex: 2,
	base64: 4 / 3,
	base64url: 4 / 3,
};

/** Whether the output is binary data, which has no lines. */
export const isBinary = (encoding: string): boolean => Object.hasOwn(BINARY_WIDTHS, encoding);

/** How many characters one byte becomes in a binary encoding. */
export const binaryWidth = (encoding: string): number => BINARY_WIDTHS[encoding] ?? 1;

/** Binary data in the form that a binary encoding asks for. */
export function renderBinary(bytes: Uint8Array, encoding: string, host: Host): string | Uint8Array {
	switch (encoding) {
		case 'ascii':
			return host.decode(
				bytes.map((byte) => byte & 0x7f),
				'latin1',
			);
		case 'base64url':
			return host.decode(bytes, 'base64').replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
		case 'latin1':
		case 'hex':
		case 'base64':
			return host.decode(bytes, encoding);
		default:
			return bytes;
	}
}

/** For each encoding, how many of some bytes make whole characters. */
const WHOLE_LENGTHS = {
	utf8: wholeUtf8Length,
	utf16le: wholeUtf16Length,
	latin1: ({ length }: Uint8Array): number => length,
	base64: ({ length }: Uint8Array): number => length - (length % 3),
};

/** Holds back the start of a character until the rest of it arrives. */
export class Aligner {
	/** The bytes held back. */
	rest: Uint8Array = EMPTY;
	readonly #wholeLength: (bytes: Uint8Array) => number;

	constructor(encoding: keyof typeof WHOLE_LENGTHS) {
		this.#wholeLength = WHOLE_LENGTHS[encoding];
	}

	/** All the bytes so far that make whole characters. */
	write(chunk: Uint8Array): Uint8Array {
		const bytes = this.rest.length > 0 ? concatenate([this.rest, chunk]) : chunk;
		const length = this.#wholeLength(bytes);
		this.rest = length === bytes.length ? EMPTY : concatenate([bytes.subarray(length)]);
		return length === bytes.length ? bytes : bytes.subarray(0, length);
	}

	/** The bytes held back, now that nothing will complete them. */
	end(): Uint8Array {
		const { rest } = this;
		this.rest = EMPTY;
		return rest;
	}
}

function wholeUtf8Length(bytes: Uint8Array): number {
	for (let back = 1; back <= 3 && back <= bytes.length; back++) {
		const byte = bytes[bytes.length - back] as number;
		if (byte < 0x80) break;
		if (byte < 0xc0) continue;
		const needed = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
		return needed > back ? bytes.length - back : bytes.length;
	}
	return bytes.length;
}

function wholeUtf16Length(bytes: Uint8Array): number {
	const even = bytes.length - (bytes.length % 2);
	const endsInHighSurrogate = ((bytes[even - 1] ?? 0) & 0xfc) === 0xd8;
	return endsInHighSurrogate ? even - 2 : even;
}

/** A decoder whose pieces add up to `renderBinary`'s text. */
export function createRenderer(encoding: string, host: Host): Decoder {
	const aligner = new Aligner(encoding.startsWith('base64') ? 'base64' : 'latin1');
	const render = (bytes: Uint8Array): string => renderBinary(bytes, encoding, host) as string;
	return { write: (bytes) => render(aligner.write(bytes)), end: () => render(aligner.end()) };
}

/** A decoder for a text encoding that the options have already accepted. `known` gives text that is already decoded. */
export function createDecoder(
	encoding: string,
	host: Host,
	known?: (bytes: Uint8Array) => string | undefined,
): Decoder {
	if (encoding !== 'utf8' && encoding !== 'utf16le') return host.createDecoder?.(encoding) as Decoder;
	const aligner = new Aligner(encoding);
	const decode = (bytes: Uint8Array): string =>
		bytes.length > 0 ? (known?.(bytes) ?? host.decode(bytes, encoding)) : '';
	return { write: (bytes) => decode(aligner.write(bytes)), end: () => decode(aligner.end()) };
}
