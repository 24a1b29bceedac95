import type { Decoder } from '@polyspawn/core';
import { convert } from '../system/text.ts';

// `TextDecoder` ignores `stream: true`, so the start of a character is held back here until the rest arrives. It also
// takes labels as ICU means them, which is not always as the WHATWG does.

/** The length of the character or escape sequence that starts at `index`. */
type Width = (bytes: Uint8Array, index: number) => number;

const within = (byte: number | undefined, first: number, last: number): boolean =>
	byte !== undefined && byte >= first && byte <= last;

const double: Width = (bytes, index) => (within(bytes[index], 0x81, 0xfe) ? 2 : 1);
const gb18030: Width = (bytes, index) => (double(bytes, index) === 1 ? 1 : within(bytes[index + 1], 48, 57) ? 4 : 2);
const shiftJis: Width = (bytes, index) =>
	within(bytes[index], 0x81, 0x9f) || within(bytes[index], 0xe0, 0xfc) ? 2 : 1;
const eucJp: Width = (bytes, index) =>
	bytes[index] === 0x8f ? 3 : bytes[index] === 0x8e || within(bytes[index], 0xa1, 0xfe) ? 2 : 1;
const utf16be: Width = (bytes, index) => (within(bytes[index], 0xd8, 0xdb) ? 4 : 2);
const utf16le: Width = (bytes, index) => utf16be(bytes, index + 1);
const utf8: Width = (bytes, index) => 1 + [0xc2, 0xe0, 0xf0].filter((lead) => within(bytes[index], lead, 0xf4)).length;

const MULTIBYTE: readonly (readonly [labels: RegExp, converter: string, width: Width])[] = [
	[/^(gb18030|(x-)?gbk|(cs)?gb2312|gb_2312(-80)?|chinese|csiso58gb231280|iso-ir-58)$/, 'gb18030', gb18030],
	[/^((cn-|cs|x-x-)?big5|big5-hkscs)$/, 'big5-hkscs', double],
	[/^(euc-kr|cseuckr|korean|windows-949|iso-ir-149|ksc_?5601|ks_c_5601-198[79]|csksc56011987)$/, 'windows-949', double],
	[/^(shift[-_]jis|(x-)?sjis|csshiftjis|ms932|ms_kanji|windows-31j)$/, 'shift_jis', shiftJis],
	[/^((x-)?euc-jp|cseucpkdfmtjapanese)$/, 'euc-jp', eucJp],
	[/^(utf-16be|unicodefffe)$/, 'ibm-1201', utf16be],
	[/^(utf-16(le)?|ucs-2|(cs)?unicode|unicodefeff|iso-10646-ucs-2)$/, 'ibm-1203', utf16le],
	[/^(utf-?8|unicode-1-1-utf-8|unicode11utf8|(x-)?unicode20utf8)$/, 'ibm-1208', utf8],
];

/** Without a converter, ICU knows the label itself. */
const SINGLE_BYTE: readonly (readonly [labels: RegExp, converter?: string])[] = [
	[/^(iso[-_]?8859-?1(:1987)?|l1|(csiso)?latin1|(cp|ibm)819|iso-ir-100|(us-)?ascii|ansi_x3\.4-1968)$/, 'windows-1252'],
	[/^(iso[-_]?8859-?9(:1989)?|l5|(csiso)?latin5|iso-ir-148)$/, 'windows-1254'],
	[/^((windows|dos)-874|tis-620|iso-?8859-?11)$/, 'windows-874'],
	[/^(cs)?koi(8([-_]?r)?)?$/, 'koi8-r'],
	[/^(iso[-_]?8859-?\d+(-[ei]|:\d+)?|(windows-|(x-)?cp)125\d|(l|latin|csisolatin)[23469]|koi8-r?u|(cp|(cs)?ibm)?866)$/],
	[/^((csisolatin)?(arabic|cyrillic|greek|hebrew)|mac|(cs)?macintosh|x-mac-(roman|cyrillic))$/],
];

/** `Host.createDecoder`. */
export function createDecoder(given: string): Decoder | undefined {
	const label = given.trim().toLowerCase();
	if (/^(iso-2022-jp|csiso2022jp)$/.test(label)) return iso2022jp();
	const multibyte = MULTIBYTE.find(([labels]) => labels.test(label));
	if (multibyte) return aligned(multibyte[2], (bytes) => convert(bytes, multibyte[1]));
	const singleByte = SINGLE_BYTE.find(([labels]) => labels.test(label));
	const converter = singleByte && (singleByte[1] ?? label);
	return converter && isKnown(converter) ? { write: (bytes) => convert(bytes, converter), end: () => '' } : undefined;
}

function isKnown(converter: string): boolean {
	try {
		// The name is not looked up until there is something to convert.
		return convert(Uint8Array.of(0x61), converter) === 'a';
	} catch {
		return false;
	}
}

function aligned(width: Width, decodeWhole: (bytes: Uint8Array) => string): Decoder {
	let rest: Uint8Array = new Uint8Array(0);
	return {
		write(chunk) {
			const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
			let whole = 0;
			for (let next = width(bytes, 0); next <= bytes.length; next += width(bytes, next)) whole = next;
			rest = Uint8Array.from(bytes.subarray(whole));
			return decodeWhole(bytes.subarray(0, whole));
		},
		end() {
			const isCut = rest.length > 0;
			rest = new Uint8Array(0);
			return isCut ? '\uFFFD' : '';
		},
	};
}

/** The one encoding with a state: each piece is decoded behind the escape sequence that was in force at its start. */
function iso2022jp(): Decoder {
	const ESCAPE = 0x1b;
	const DOUBLE_BYTE = 0x24;
	let inForce: Uint8Array = new Uint8Array(0);
	let latest = inForce;
	const width: Width = (bytes, index) => {
		if (bytes[index] !== ESCAPE) return latest[1] === DOUBLE_BYTE ? 2 : 1;
		if (index + 3 <= bytes.length) latest = Uint8Array.from(bytes.subarray(index, index + 3));
		return 3;
	};
	return aligned(width, (bytes) => {
		// Two escape sequences in a row would be an error.
		const text = convert(bytes[0] === ESCAPE ? bytes : Buffer.concat([inForce, bytes]), 'iso-2022-jp');
		inForce = latest;
		return text;
	});
}
