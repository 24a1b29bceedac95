// Numbers as C's `printf` writes them. `toFixed` rounds a half up, where C rounds it to even.

/** The digits of `value` times ten to the `scale`, rounded. */
function scaledDigits(value: number, scale: number): string {
	let [mantissa, halvings] = [value, 0n];
	for (; !Number.isInteger(mantissa); halvings++) mantissa *= 2;
	const numerator = BigInt(mantissa) * 10n ** BigInt(Math.max(scale, 0));
	const denominator = 2n ** halvings * 10n ** BigInt(Math.max(-scale, 0));
	const [whole, twiceRest] = [numerator / denominator, (numerator % denominator) * 2n];
	return String(twiceRest > denominator || (twiceRest === denominator && whole % 2n === 1n) ? whole + 1n : whole);
}

function withPoint(digits: string, decimals: number): string {
	const padded = digits.padStart(decimals + 1, '0');
	return `${padded.slice(0, padded.length - decimals)}.${padded.slice(padded.length - decimals)}`;
}

/** The power of ten of the first digit, once the value is rounded to `decimals` more. */
function exponentOf(value: number, decimals: number): number {
	const exponent = Number(value.toExponential(30).split('e')[1]);
	return scaledDigits(value, decimals - exponent).length > decimals + 1 ? exponent + 1 : exponent;
}

/** A number of zero or more for `%e`, `%f` or `%g`. `isAlternate` is the flag `#`. */
export function formatFloat(value: number, style: string, precision: number, isAlternate: boolean): string {
	if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
	const decimals = style === 'g' ? Math.max(precision, 1) - 1 : precision;
	const exponent = style === 'f' ? 0 : exponentOf(value, decimals);
	const isFixed = style === 'f' || (style === 'g' && exponent >= -4 && exponent <= decimals);
	const number = withPoint(scaledDigits(value, decimals - exponent), isFixed ? decimals - exponent : decimals);
	const shown = isAlternate ? number : number.replace(style === 'g' ? /\.?0*$/ : /\.$/, '');
	return isFixed ? shown : `${shown}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** The prefix and the digits of an integer of zero or more, for `%d`, `%i`, `%u`, `%o` or `%x`. */
export function formatInteger(value: bigint, style: string, precision: number, isAlternate: boolean): [string, string] {
	const base = style === 'o' ? 8 : style === 'x' ? 16 : 10;
	const digits = (value === 0n ? '' : value.toString(base)).padStart(precision, '0');
	if (isAlternate && style === 'o' && !digits.startsWith('0')) return ['', `0${digits}`];
	return [isAlternate && style === 'x' && value !== 0n ? '0x' : '', digits];
}
