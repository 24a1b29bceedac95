import { splitCommand } from '../processes/command-line.ts';
import { isRegExp, show } from '../text/show.ts';
import { checkKeys } from '../text/unknown-keys.ts';
import type { FakeCall } from './call.ts';

/**
 * Which commands a reply is for. A string is the whole command, with quotes honoured. An array has one item for the
 * program and one for each argument. A RegExp is tried on `call.command`.
 */
export type CommandMatcher = string | RegExp | readonly (string | RegExp)[] | ((call: FakeCall) => boolean);

/** Text or bytes, or a function that makes them from the call. */
export type FakeOutput = string | Uint8Array | ((call: FakeCall) => string | Uint8Array);

/** What a fake process does: it writes its output, runs for `delay`, and ends. */
export interface FakeReply {
	/** What it writes to its standard output. */
	readonly stdout?: FakeOutput;
	/** What it writes to its standard error. */
	readonly stderr?: FakeOutput;
	/** The JSON values that it sends, when it has a message channel. */
	readonly messages?: readonly unknown[];
	/** Its exit code. 0 by default. */
	readonly exitCode?: number;
	/** It is killed by this signal, such as `'SIGSEGV'`, and so has no exit code. */
	readonly signal?: string;
	/** It cannot be started, with this code, such as `'ENOENT'`. */
	readonly spawnError?: string;
	/** How many milliseconds it runs for. With `Infinity`, until it is killed. */
	readonly delay?: number;
	/** It does nothing until its standard input has ended. Set this when the input comes slowly. */
	readonly waitForInput?: boolean;
	/** The signals that it survives, such as `['SIGTERM']`. */
	readonly ignoreSignals?: readonly string[];
	/** How many commands this reply is for. By default, any number but none. */
	readonly times?: number;
}

const REPLY_CHECKS: Record<keyof FakeReply, readonly [accepted: string, isValid: (value: never) => boolean]> = {
	stdout: ['text, bytes or a function', isOutput],
	stderr: ['text, bytes or a function', isOutput],
	messages: ['an array', Array.isArray],
	exitCode: ['a whole number', Number.isInteger],
	signal: ['a name such as "SIGTERM"', (value) => /^SIG[A-Z\d]+$/.test(value)],
	spawnError: ['a code such as "ENOENT"', (value) => /^E[A-Z\d_]+$/.test(value)],
	delay: ['a number of milliseconds', (value) => typeof value === 'number' && value >= 0],
	waitForInput: ['true or false', (value) => typeof value === 'boolean'],
	ignoreSignals: ['an array', Array.isArray],
	times: ['a whole number above 0', (value) => Number.isInteger(value) && value > 0],
};

/** A reply, and how often it has been used. */
export class Expectation {
	readonly reply: FakeReply;
	readonly #matcher: CommandMatcher;
	#uses = 0;

	constructor(matcher: CommandMatcher, reply: FakeReply) {
		if (!['string', 'function'].includes(typeof matcher) && !isRegExp(matcher) && !Array.isArray(matcher)) {
			throw new TypeError(`on() takes a string, a RegExp, an array or a function, not ${show(matcher)}.`);
		}
		checkReply(reply);
		this.#matcher = matcher;
		this.reply = reply;
	}

	get isMet(): boolean {
		return this.#uses >= (this.reply.times ?? 1);
	}

	/** Uses the reply for this call, if it is one that the reply is for. */
	take(call: FakeCall): boolean {
		if (this.#uses === this.reply.times || !matches(this.#matcher, call)) return false;
		this.#uses++;
		return true;
	}

	toString(): string {
		const count = this.reply.times === undefined ? '' : ` (run ${this.#uses} of ${this.reply.times} times)`;
		return (typeof this.#matcher === 'string' ? this.#matcher : show(this.#matcher)) + count;
	}
}

function checkReply(reply: FakeReply): void {
	checkKeys('The reply of on()', reply, Object.keys(REPLY_CHECKS));
	for (const [key, value] of Object.entries(reply)) {
		const [accepted, isValid] = REPLY_CHECKS[key as keyof FakeReply];
		if (value === undefined || isValid(value as never)) continue;
		throw new TypeError(`The reply's ${key} must be ${accepted}, not ${show(value)}.`);
	}
	if ([reply.exitCode, reply.signal, reply.spawnError].filter((end) => end !== undefined).length > 1) {
		throw new TypeError('A reply takes only one of exitCode, signal and spawnError.');
	}
}

function isOutput(value: unknown): boolean {
	return typeof value === 'string' || typeof value === 'function' || ArrayBuffer.isView(value);
}

function matches(matcher: CommandMatcher, call: FakeCall): boolean {
	if (typeof matcher === 'function') return Boolean(matcher(call));
	if (isRegExp(matcher)) return call.command.search(matcher) !== -1;
	if (matcher === call.command) return true;
	const expected = typeof matcher === 'string' ? wordsOf(matcher) : matcher;
	const words = [call.file, ...call.args];
	return expected.length === words.length && words.every((word, index) => isWord(word, expected[index]));
}

function isWord(word: string, expected: string | RegExp | undefined): boolean {
	return isRegExp(expected) ? word.search(expected) !== -1 : word === expected;
}

function wordsOf(line: string): string[] {
	try {
		return splitCommand(line);
	} catch {
		// It is a line for a shell, which matches only as written.
		return [];
	}
}
