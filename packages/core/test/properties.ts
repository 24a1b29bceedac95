import fc from 'fast-check';
import type { Host } from '../src/backend/host.ts';

/** Checks a property on the same inputs every time. Set `PROPERTY_SEED` to try others. */
export function check<Values>(property: fc.IProperty<Values>, numRuns = 500): void {
	fc.assert(property, { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns });
}

/** Text made of these pieces, which collide far more often than random characters would. */
export const textOf = (pieces: Iterable<string>, minLength = 0): fc.Arbitrary<string> =>
	fc.string({ unit: fc.constantFrom(...pieces), minLength, maxLength: 16 });

/** Text with everything that a parser or a shell might trip on. */
export const awkwardText: fc.Arbitrary<string> = fc.oneof(
	textOf('ab1 \t\r\n\'"\\`$(){}[]*?~#&|;<>!=%,-é😀'),
	fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\0', '')),
);

/** The sizes of the chunks to cut something into. */
export const chunkSizes: fc.Arbitrary<number[]> = fc.array(fc.nat(4), { maxLength: 40 });

/** The whole in chunks of these sizes, and then the rest. */
export function cut<Whole extends string | Uint8Array>(whole: Whole, sizes: readonly number[]): Whole[] {
	let end = 0;
	return [...sizes, whole.length].map((size) => {
		end += size;
		return whole.slice(end - size, end) as Whole;
	});
}

/** The part of a host that text needs. */
export const host = {
	encode: (text: string) => Buffer.from(text),
	decode: (bytes: Uint8Array, encoding: BufferEncoding) => Buffer.from(bytes).toString(encoding),
} as unknown as Host;
