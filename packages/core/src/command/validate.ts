import { PER_DESCRIPTOR_OPTIONS } from '../call/per-descriptor.ts';
import {
	BOOLEAN,
	CHECKED_LATER,
	checkOption,
	DELAY,
	isAmount,
	isBoolean,
	isDelay,
	type Rule,
	SIGNAL,
} from '../call/rules.ts';
import { type Fields, isBytes, isObject, isPlainObject, isUrl } from '../system/shapes.ts';

const isString = (value: unknown): boolean => typeof value === 'string';
const isPath = (value: unknown): boolean => isString(value) || isUrl(value) || value instanceof String;
const isId = (value: unknown): boolean => isAmount(value) && Number.isInteger(value) && (value as number) < 2 ** 32;

/** Whether a value can be a terminal's width or height. */
export const isSize = (value: unknown): boolean => isId(value) && (value as number) > 0 && (value as number) < 2 ** 16;

const PATH: Rule = ['a path string or a file URL', isPath];
const STRINGS: Rule = ['an array of strings', (value) => Array.isArray(value) && value.every(isString)];
const ID: Rule = ['a non-negative integer', isId];

/** The options that go to the runtime unchanged. */
const RUNTIME_RULES: Readonly<Record<string, Rule>> = {
	argv0: ['a string', isString],
	detached: BOOLEAN,
	gid: ID,
	uid: ID,
	windowsHide: BOOLEAN,
	windowsVerbatimArguments: BOOLEAN,
};

const RULES: Readonly<Record<string, Rule>> = {
	...RUNTIME_RULES,
	all: BOOLEAN,
	buffer: BOOLEAN,
	cancelSignal: SIGNAL,
	cleanup: ['true, false or "always"', (value) => isBoolean(value) || value === 'always'],
	cwd: PATH,
	delimiter: ['a non-empty string', (value) => isString(value) && value !== ''],
	drainTimeout: DELAY,
	encoding: CHECKED_LATER,
	env: ['an object', (value) => isObject(value) && !Array.isArray(value)],
	extendEnv: BOOLEAN,
	forceKillAfterDelay: [`${DELAY[0]}, or false`, (value) => isDelay(value) || isBoolean(value)],
	forwardSignals: BOOLEAN,
	gracefulCancel: BOOLEAN,
	idleTimeout: DELAY,
	input: [
		'a string, an Uint8Array or a readable Node stream',
		(value) => isString(value) || isBytes(value) || (isObject(value) && typeof value.read === 'function'),
	],
	inputFile: PATH,
	ipc: ['true, false or "stdio"', (value) => isBoolean(value) || value === 'stdio'],
	ipcInput: CHECKED_LATER,
	killDescendants: BOOLEAN,
	killSignal: CHECKED_LATER,
	lines: BOOLEAN,
	localDir: PATH,
	maxBuffer: ['a non-negative number', isAmount],
	maxMemory: ['a positive number of bytes', (value) => isAmount(value) && value !== 0],
	node: BOOLEAN,
	nodeOptions: STRINGS,
	nodePath: PATH,
	preferLocal: BOOLEAN,
	quote: BOOLEAN,
	redact: STRINGS,
	reject: BOOLEAN,
	serialization: ['"advanced" or "json"', (value) => value === 'advanced' || value === 'json'],
	shell: ['true, false, or the path or file URL of a shell', (value) => isBoolean(value) || isPath(value)],
	stderr: CHECKED_LATER,
	stdin: CHECKED_LATER,
	stdio: ['a string or an array', (value) => isString(value) || Array.isArray(value)],
	stdout: CHECKED_LATER,
	stripFinalNewline: BOOLEAN,
	successCodes: [
		'a non-empty array of exit codes',
		(value) => Array.isArray(value) && value.length > 0 && [...value].every(isId),
	],
	terminal: [
		'true, false, or {columns, rows} with positive integers',
		(value) =>
			isBoolean(value) ||
			(isPlainObject(value) &&
				Object.entries(value).every(
					([key, size]) => /^(columns|rows)$/.test(key) && (size === undefined || isSize(size)),
				)),
	],
	timeout: DELAY,
	verbose: [
		'"none", "short", "full" or a function',
		(value) => value === 'none' || value === 'short' || value === 'full' || typeof value === 'function',
	],
};

/** Options of older versions of execa, and of `child_process`, with what to write instead. */
const REPLACEMENTS: Readonly<Record<string, string>> = {
	stripEof: 'use `stripFinalNewline`',
	signal: 'use `cancelSignal`',
	execPath: 'use `nodePath`',
	execArgv: 'use `nodeOptions`',
	forceKillAfterTimeout: 'use `forceKillAfterDelay`',
	concurrency: 'bind it first, as in `const limited = run({concurrency: 4})`',
};

/** Whether a command has an option of that name, or once had. */
export const isCommandOption = (name: string): boolean =>
	Object.hasOwn(RULES, name) || Object.hasOwn(REPLACEMENTS, name);

/** Whether an option goes to the runtime unchanged. */
export const isRuntimeOption = (name: string): boolean => Object.hasOwn(RUNTIME_RULES, name);

/** Throws a `TypeError` if the option is unknown or has a wrong value. */
export function checkCommandOption(name: string, value: unknown): void {
	if (value === undefined) return;
	if (Object.hasOwn(REPLACEMENTS, name)) {
		throw new TypeError(`A command has no \`${name}\` option: ${REPLACEMENTS[name]}.`);
	}
	if (name === 'verbose' && typeof value === 'boolean') {
		throw new TypeError(`The "verbose: ${value}" option was renamed to "verbose: '${value ? 'short' : 'none'}'".`);
	}
	const isSplit = PER_DESCRIPTOR_OPTIONS.includes(name) && isPlainObject(value);
	for (const each of isSplit ? Object.values(value) : [value]) checkOption(name, each, RULES, 'option');
}

/** Throws a `TypeError` for the first option that is unknown or has a wrong value. */
export function checkCommandOptions(options: Fields): void {
	for (const name of Object.keys(options)) checkCommandOption(name, options[name]);
}
