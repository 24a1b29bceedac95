import { MAX_NESTING } from '../parsing/scanner.ts';
import { look } from '../state/entries.ts';
import { isDevicePath } from '../state/paths.ts';
import type { Shell } from '../state/shell.ts';
import { type Entry, ifPresent } from '../system/file-system.ts';
import { host } from '../system/host.ts';
import { type Builtin, Misuse } from './builtin.ts';

type Unary = (operand: string, shell: Shell) => boolean;
type Binary = (left: string, right: string, shell: Shell) => boolean;

const entry =
	(holds: (found: Entry) => boolean): Unary =>
	(path, shell) => {
		const found = look(shell, path);
		return found !== undefined && holds(found);
	};

const access =
	(mode: number): Unary =>
	(path, shell) =>
		isDevicePath(path)
			? mode !== 1 && look(shell, path) !== undefined
			: shell.runtime.files.allows(shell.locate(path), mode);

const isLink: Unary = (path, shell) => ifPresent(() => shell.runtime.files.lstat(shell.locate(path)))?.kind === 'link';

function toInteger(text: string): bigint {
	const value = /^\s*[-+]?\d+\s*$/.test(text) ? BigInt(text) : undefined;
	if (value === undefined || value !== BigInt.asIntN(64, value)) throw new Misuse(`${text}: not an integer`);
	return value;
}

const modified = (shell: Shell, path: string): number => look(shell, path)?.modifiedMs ?? Number.NEGATIVE_INFINITY;

const UNARY = new Map<string | undefined, Unary>([
	['-n', (text) => text !== ''],
	['-z', (text) => text === ''],
	['-e', entry(() => true)],
	['-f', entry(({ kind }) => kind === 'file')],
	['-d', entry(({ kind }) => kind === 'folder')],
	['-b', entry(({ kind }) => kind === 'block')],
	['-c', entry(({ kind }) => kind === 'character')],
	['-p', entry(({ kind }) => kind === 'pipe')],
	['-S', entry(({ kind }) => kind === 'socket')],
	['-s', entry(({ size }) => size > 0)],
	['-u', entry(({ mode }) => (mode & 0o4000) !== 0)],
	['-g', entry(({ mode }) => (mode & 0o2000) !== 0)],
	['-k', entry(({ mode }) => (mode & 0o1000) !== 0)],
	['-O', entry(({ user }) => user === (process.getuid?.() ?? user))],
	['-G', entry(({ group }) => group === (process.getgid?.() ?? group))],
	['-h', isLink],
	['-L', isLink],
	['-r', access(4)],
	['-w', access(2)],
	['-x', access(1)],
	[
		'-t',
		(text, shell) => {
			const descriptor = shell.descriptors.get(Number(toInteger(text)))?.direct;
			return typeof descriptor === 'number' && host.isTerminal?.(descriptor) === true;
		},
	],
]);

const BINARY = new Map<string | undefined, Binary>([
	['=', (a, b) => a === b],
	['==', (a, b) => a === b],
	['!=', (a, b) => a !== b],
	['<', (a, b) => a < b],
	['>', (a, b) => a > b],
	['-eq', (a, b) => toInteger(a) === toInteger(b)],
	['-ne', (a, b) => toInteger(a) !== toInteger(b)],
	['-lt', (a, b) => toInteger(a) < toInteger(b)],
	['-le', (a, b) => toInteger(a) <= toInteger(b)],
	['-gt', (a, b) => toInteger(a) > toInteger(b)],
	['-ge', (a, b) => toInteger(a) >= toInteger(b)],
	['-nt', (a, b, shell) => modified(shell, a) > modified(shell, b)],
	['-ot', (a, b, shell) => modified(shell, a) < modified(shell, b)],
	['-ef', (a, b, shell) => (look(shell, a)?.identity ?? 0) === look(shell, b)?.identity],
]);

/** `test expression` */
export const test: Builtin = (shell, args) => (holds(shell, args) ? 0 : 1);

/** `[ expression ]` */
export const bracket: Builtin = (shell, args) => {
	if (args.at(-1) !== ']') throw new Misuse('the `]` is missing');
	return test(shell, args.slice(0, -1));
};

/** Up to four arguments are told apart by their number, so that an operand may look like an operator. */
function holds(shell: Shell, args: readonly string[]): boolean {
	const [first = '', second = '', third = ''] = args;
	if (args.length < 2) return first !== '';
	if (args.length === 3 && BINARY.has(second)) return parse(shell, args);
	if (args.length === 3 && second === '-a') return first !== '' && third !== '';
	if (args.length === 3 && second === '-o') return first !== '' || third !== '';
	if (args.length <= 4 && first === '!') return !holds(shell, args.slice(1));
	if (args.length > 2 && args.length <= 4 && first === '(' && args.at(-1) === ')')
		return holds(shell, args.slice(1, -1));
	return parse(shell, args);
}

function parse(shell: Shell, args: readonly string[]): boolean {
	let index = 0;
	const joined = (operator: string, operand: () => boolean): boolean[] => {
		const results = [operand()];
		for (; args[index] === operator; results.push(operand())) index++;
		return results;
	};
	const any = (depth: number): boolean =>
		joined('-o', () => !joined('-a', () => primary(depth)).includes(false)).includes(true);

	const primary = (depth: number): boolean => {
		const [first, second, third] = args.slice(index, index + 3);
		if (first === undefined) throw new Misuse('an argument is missing');
		if (depth > MAX_NESTING) throw new Misuse(`nested more than ${MAX_NESTING} levels deep`);
		const [unary, binary] = [UNARY.get(first), BINARY.get(second)];
		if (binary && third !== undefined) {
			index += 3;
			return binary(first, third, shell);
		}
		index++;
		if (second === undefined) return first !== '';
		if (unary) return unary(args[index++] as string, shell);
		if (first === '!') return !primary(depth + 1);
		if (first !== '(') return first !== '';
		const result = any(depth + 1);
		if (args[index++] !== ')') throw new Misuse('a `)` is missing');
		return result;
	};

	const result = any(0);
	if (index < args.length) throw new Misuse(`${args[index]}: not expected here`);
	return result;
}
