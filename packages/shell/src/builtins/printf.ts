import { parseInteger } from '../expansion/arithmetic.ts';
import { interpretEscapes, PRINTF_ARGUMENT, PRINTF_FORMAT } from '../system/escapes.ts';
import { decode, encode } from '../system/text.ts';
import { type Builtin, Misuse } from './builtin.ts';
import { formatFloat, formatInteger } from './numbers.ts';

const DIRECTIVE = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(.?)|[^%]+/gs;
const INTEGER = /^\s*[-+]?(0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)/;
const FLOAT = /^\s*[-+]?(0[xX][\da-fA-F]+|(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan)/i;
const MAX_WIDTH = 10_000_000;

/** The arguments of one `printf`, which its directives take in turn. */
class Operands {
	taken = 0;
	readonly problems: string[] = [];
	readonly #args: readonly string[];

	constructor(args: readonly string[]) {
		this.#args = args;
	}

	text(): string {
		return this.#args[this.taken++] ?? '';
	}

	integer(isSigned = true): bigint {
		const value = parseInteger(this.#numeral(INTEGER)) ?? 0n;
		const [lowest, highest] = isSigned ? [-(2n ** 63n), 2n ** 63n - 1n] : [1n - 2n ** 64n, 2n ** 64n - 1n];
		if (value >= lowest && value <= highest) return isSigned ? value : BigInt.asUintN(64, value);
		this.problems.push(`${value}: out of range`);
		return value < 0n && isSigned ? lowest : highest;
	}

	float(): number {
		const numeral = this.#numeral(FLOAT).trim();
		const size = Number(numeral.replace(/^[-+]/, '').replace(/inf.*/i, 'Infinity'));
		return numeral.startsWith('-') ? -size : size;
	}

	/** As much of the next argument as is a number. After a quote, that is the code of a character. */
	#numeral(pattern: RegExp): string {
		const text = this.text();
		if (/^['"]/.test(text)) return String(text.codePointAt(1) ?? 0);
		const numeral = pattern.exec(text)?.[0] ?? '';
		if (numeral !== text) this.problems.push(`${text}: not a number`);
		return numeral;
	}
}

/** `printf format [argument…]`. The format is used again for as long as arguments are left. */
export const printf: Builtin = async (shell, given) => {
	if (/^-[^-]/.test(given[0] ?? '')) throw new Misuse(`${given[0]} is not supported`);
	const [format, ...args] = given[0] === '--' ? given.slice(1) : given;
	if (format === undefined) throw new Misuse('a format is needed');
	const operands = new Operands(args);
	const output = { text: '', isStopped: false };
	try {
		do for (const directive of format.matchAll(DIRECTIVE)) if (!output.isStopped) print(directive, operands, output);
		while (operands.taken > 0 && operands.taken < args.length && !output.isStopped);
	} finally {
		await shell.write(output.text);
	}
	for (const problem of operands.problems) await shell.warn(`printf: ${problem}`);
	return operands.problems.length > 0 ? 1 : 0;
};

function print(directive: RegExpMatchArray, operands: Operands, output: { text: string; isStopped: boolean }): void {
	const [source, flags, widthText, precisionText, type = ''] = directive;
	if (flags === undefined || source === '%%') {
		output.text += source === '%%' ? '%' : interpretEscapes(source, PRINTF_FORMAT).text;
		return;
	}
	if (!/[sbcdiuoxXeEfFgG]/.test(type)) throw new Misuse(`${source} is not supported`);
	const readSize = (text = '-1'): number => Number(text === '*' ? operands.integer() : text);
	const [signedWidth, precision] = [readSize(widthText), readSize(precisionText)];
	const width = Math.abs(signedWidth);
	if (Math.max(width, precision) > MAX_WIDTH) throw new Misuse(`${source} is wider than ${MAX_WIDTH}`);
	const isLeft = flags.includes('-') || signedWidth < 0;

	let text: string;
	if (/[sbc]/.test(type)) {
		text = operands.text();
		if (type === 'b') ({ text, isStopped: output.isStopped } = interpretEscapes(text, PRINTF_ARGUMENT));
		// Sizes count bytes, as they do in C.
		if (type === 'c') text = decode(encode(text || '\0').subarray(0, 1));
		else if (precision >= 0) text = decode(encode(text).subarray(0, precision));
	} else text = formatNumber(operands, type, flags, precision, flags.includes('0') && !isLeft ? width : 0);
	const padding = width === 0 ? '' : ' '.repeat(Math.max(width - encode(text).length, 0));
	output.text += isLeft ? text + padding : padding + text;
}

/** The next argument as a number, with zeros after its sign up to `zeroWidth`. */
function formatNumber(operands: Operands, type: string, flags: string, precision: number, zeroWidth: number): string {
	const style = type.toLowerCase();
	const isAlternate = flags.includes('#');
	const isSigned = !/[uox]/.test(style);
	const value = /[efg]/.test(style) ? operands.float() : operands.integer(isSigned);
	const isNegative = value < 0 || Object.is(value, -0);
	const sign = isNegative ? '-' : !isSigned ? '' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
	const [prefix, digits] =
		typeof value === 'number'
			? ['', formatFloat(Math.abs(value), style, precision < 0 ? 6 : precision, isAlternate)]
			: formatInteger(isNegative ? -value : value, style, precision < 0 ? 1 : precision, isAlternate);
	const isPadded = typeof value === 'number' ? Number.isFinite(value) : precision < 0;
	const text = sign + prefix + digits.padStart(isPadded ? zeroWidth - sign.length - prefix.length : 0, '0');
	return type === style ? text : text.toUpperCase();
}
