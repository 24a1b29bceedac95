import type { BasicEncoding } from '@polyspawn/core';

/** Text with each lone surrogate replaced, which fibjs would encode as it is. */
export const wellFormed = (text: string): string => (text as unknown as { toWellFormed(): string }).toWellFormed();

/** `Host.encode`. */
export const encode = (text: string): Uint8Array => Buffer.from(wellFormed(text));

/** Decodes whole characters with one of ICU's converters. */
export const convert = (bytes: Uint8Array, converter: string): string => new TextDecoder(converter).decode(bytes);

/** `Host.decode`. fibjs has faulty decoders of its own under the usual names, and ICU's under IBM's numbers. */
export function decode(bytes: Uint8Array, encoding: BasicEncoding): string {
	// Its latin1 extends the sign: 0xAC becomes U+FFAC.
	if (encoding === 'latin1') return convert(bytes, 'ibm-819');
	const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(encoding);
	// Its UTF-8 is faster, but accepts overlong forms and surrogates, so it is trusted only when each byte stood alone.
	return encoding === 'utf8' && text.length !== bytes.length ? convert(bytes, 'ibm-1208') : text;
}
