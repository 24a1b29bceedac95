import type { Host } from '../backend/host.ts';
import { findProgram } from '../command/lookup.ts';
import { toPath } from '../system/paths.ts';
import { ifAllowed } from '../system/permission.ts';
import { invalid, isObject } from '../system/shapes.ts';

/** What a system allows one command, in the units that it counts. */
interface Budget {
	readonly total: number;
	readonly longestWord: number;
	cost(word: string): number;
}

const KIB = 1024;
/** Left for what a run adds: the `env` option, `preferLocal`, a script's interpreter. */
const HEADROOM = 16 * KIB;
const POINTER_BYTES = 8;

/** Argv arrays that each start with `command`, hold all of `args` between them in order, and fit the system's limit. */
export function splitArguments(host: Host, command: unknown, args: unknown): string[][] {
	const [file, ...fixed] = Array.isArray(command) ? command : [command];
	const prefix = [toPath(file, 'The command of `splitArguments()`', host.platform), ...fixed.map(toWord)];
	if (!isObject(args) || !(Symbol.iterator in args))
		throw invalid('The second argument of `splitArguments()`', 'an array', args);
	const { total, longestWord, cost } =
		host.platform === 'win32' ? windowsBudget(prefix[0] as string, host) : posixBudget(host);
	const room = prefix.reduce((left, word) => left - cost(word), total);

	const batches: string[][] = [];
	let left = 0;
	for (const [index, word] of Array.from(args as unknown as Iterable<unknown>, toWord).entries()) {
		const size = cost(word);
		if (size > Math.min(room, longestWord)) {
			const most = Math.max(0, Math.min(room, longestWord));
			const message = `Argument ${index + 1} is too long for any command: it takes ${size}, and there is room for ${most}.`;
			throw Object.assign(new RangeError(`${message} Pass it on stdin or in a file.`), { code: 'E2BIG' });
		}
		if (size > left) left = room;
		if (left === room) batches.push([...prefix]);
		batches.at(-1)?.push(word);
		left -= size;
	}
	return batches;
}

function toWord(value: unknown): string {
	if (typeof value === 'string' || typeof value === 'number') return `${value}`;
	throw invalid('An argument given to `splitArguments()`', 'a string or a number', value);
}

/** The arguments and the environment share one limit, in bytes. */
function posixBudget(host: Host): Budget {
	const cost = (word: string): number => (/[^ -~]/.test(word) ? host.encode(word) : word).length + 1 + POINTER_BYTES;
	const variables = ifAllowed(() => host.listEnv?.());
	const used = variables
		? Object.entries(variables).reduce((sum, [name, value]) => sum + cost(`${name}=${value}`), 0)
		: 64 * KIB;
	// macOS has had 1 MiB since version 11, and the BSDs and older versions 256 KiB.
	if (host.platform !== 'linux')
		return { total: 256 * KIB - used - HEADROOM, longestWord: Number.POSITIVE_INFINITY, cost };
	// Linux allows a quarter of the stack's limit, within these bounds. Nearly every system has a stack of 8 MiB.
	const limits = ifAllowed(() => host.decode(host.files.read('/proc/self/limits'), 'utf8'));
	const stack = Number(/^Max stack size +(\d+)/m.exec(limits ?? '')?.[1] ?? 8 * KIB * KIB);
	const limit = Math.min(Math.max(stack / 4, 128 * KIB), 2 * KIB * KIB);
	return { total: limit - used - HEADROOM, longestWord: 128 * KIB + POINTER_BYTES, cost };
}

/** The whole line has a limit, in characters. Any program but an executable may be started through cmd, whose limit is lower. */
function windowsBudget(file: string, host: Host): Budget {
	const path = ifAllowed(() => findProgram({ file, cwd: undefined, env: undefined }, host)) ?? '';
	const isExecutable = /\.(exe|com)$/i.test(path);
	// Quotes and a space, and the most that escaping can add.
	const count = (word: string, pattern: RegExp): number => word.match(pattern)?.length ?? 0;
	const cost = (word: string): number =>
		word.length + 3 + count(word, /["\\]/g) + (isExecutable ? 0 : 8 * count(word, /%/g));
	// A batch file such as npm's passes its arguments on, in a longer line of its own.
	const total = (isExecutable ? 32_767 : 8191) - 2 * path.length - 512;
	return { total, longestWord: total, cost };
}
