import { MAX_NESTING } from '../parsing/scanner.ts';
import { NAME } from '../parsing/tree.ts';
import { Fatal } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';

type Operation = (left: bigint, right: bigint) => bigint | boolean;

/** From the loosest binding to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
	{ '||': (a, b) => a !== 0n || b !== 0n },
	{ '&&': (a, b) => a !== 0n && b !== 0n },
	{ '|': (a, b) => a | b },
	{ '^': (a, b) => a ^ b },
	{ '&': (a, b) => a & b },
	{ '==': (a, b) => a === b, '!=': (a, b) => a !== b },
	{ '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
	{ '<<': (a, b) => a << (b & 63n), '>>': (a, b) => a >> (b & 63n) },
	{ '+': (a, b) => a + b, '-': (a, b) => a - b },
	{ '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b },
];
const BINARY = new Map(
	LEVELS.flatMap((operations, level) =>
		Object.entries(operations).map(([name, apply]) => [name, { level, apply }] as const),
	),
);
const UNARY = new Map<string, (value: bigint) => bigint | boolean>([
	['+', (value) => value],
	['-', (value) => -value],
	['~', (value) => ~value],
	['!', (value) => value === 0n],
]);
const TOKEN = /\w+|<<=?|>>=?|&&|\|\||[-+*/%&|^<>=!]=?|\S/g;
const ASSIGNMENT = /^(<<|>>|[-+*/%&|^])?=$/;

const wrap = (value: bigint | boolean): bigint => BigInt.asIntN(64, BigInt(value));

/** The integer in a text: decimal, octal after `0`, or hexadecimal after `0x`. */
export function parseInteger(text: string): bigint | undefined {
	const [, sign, digits] = /^\s*([-+]?)(0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)\s*$/.exec(text) ?? [];
	if (digits === undefined) return undefined;
	const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
	return sign === '-' ? -value : value;
}

/** The value of an expression, in signed 64-bit integers. */
export function evaluateArithmetic(shell: Shell, source: string): bigint {
	const tokens: readonly string[] = source.match(TOKEN) ?? ['0'];
	let index = 0;
	let depth = 0;
	const fail = (problem: string): never => {
		throw new Fatal(`arithmetic: ${problem}: "${source.trim()}"`);
	};
	const expect = (token: string): unknown => tokens[index++] === token || fail(`expected \`${token}\``);
	const nested = (parse: () => bigint): bigint => {
		if (++depth > MAX_NESTING) fail(`nested more than ${MAX_NESTING} levels deep`);
		const value = parse();
		depth--;
		return value;
	};

	const read = (name: string): bigint => {
		const text = shell.variables.get(name);
		if (text === undefined && shell.options.has('nounset')) throw new Fatal(`${name}: parameter not set`);
		return text?.trim() ? wrap(parseInteger(text) ?? fail(`${name} is not a number`)) : 0n;
	};

	const operate = (operator: string, left: bigint, right: bigint): bigint => {
		if (right === 0n && (operator === '/' || operator === '%')) fail('division by zero');
		return wrap((BINARY.get(operator) as { apply: Operation }).apply(left, right));
	};

	// A side of `&&`, `||` or `?:` that is not taken is parsed, but is not live: it has no effect and cannot fail.
	const assignment = (isLive: boolean): bigint => {
		const name = tokens[index] ?? '';
		const match = ASSIGNMENT.exec(tokens[index + 1] ?? '');
		if (!match || !NAME.test(name)) return conditional(isLive);
		index += 2;
		const right = nested(() => assignment(isLive));
		if (!isLive) return 0n;
		const value = match[1] ? operate(match[1], read(name), right) : right;
		shell.assign(name, String(value));
		return value;
	};

	const conditional = (isLive: boolean): bigint => {
		const condition = binary(0, isLive);
		if (tokens[index] !== '?') return condition;
		index++;
		const first = nested(() => assignment(isLive && condition !== 0n));
		expect(':');
		const second = nested(() => conditional(isLive && condition === 0n));
		return condition === 0n ? second : first;
	};

	const binary = (lowest: number, isLive: boolean): bigint => {
		let left = operand(isLive);
		for (;;) {
			const operator = tokens[index] ?? '';
			const level = BINARY.get(operator)?.level ?? -1;
			if (level < lowest) return left;
			index++;
			const isDecided = operator === (left === 0n ? '&&' : '||');
			const right = binary(level + 1, isLive && !isDecided);
			left = isLive ? operate(operator, left, right) : 0n;
		}
	};

	const operand = (isLive: boolean): bigint => {
		const token = tokens[index++] ?? fail('expected a number');
		const unary = UNARY.get(token);
		if (unary) return wrap(unary(nested(() => operand(isLive))));
		if (NAME.test(token)) return isLive ? read(token) : 0n;
		if (token !== '(') return wrap(parseInteger(token) ?? fail('expected a number'));
		const value = nested(() => assignment(isLive));
		expect(')');
		return value;
	};

	const value = assignment(true);
	return index < tokens.length ? fail('expected an operator') : value;
}
