import type { ReplayedCut } from '../core.ts';
import { splitCommand } from '../processes/command-line.ts';
import { isRegExp, isThenable, show } from '../text/show.ts';
import { checkKeys } from '../text/unknown-keys.ts';
import type { FakeCall } from './call.ts';
import { type ComputedReply, checkReply, type FakeReply, type ReplyTerms } from './reply.ts';

/**
 * Which commands a reply is for. A string is the whole command, with quotes honoured. An array has one item for the
 * program and one for each argument. A RegExp is tried on `call.command`.
 */
export type CommandMatcher = string | RegExp | readonly (string | RegExp)[] | ((call: FakeCall) => boolean);

/** A reply, and how often it has been used. */
export class Expectation {
	/** All of the reply or, if it is computed, its terms. */
	readonly reply: FakeReply;
	readonly compute: ComputedReply | undefined;
	/** It ends with the reply's own code or signal, whichever signal it is sent. */
	readonly endsAtSignal: boolean = false;
	/** What its exit status says of outputs that were closed on it. */
	readonly cut: ReplayedCut = {};
	readonly #matcher: CommandMatcher;
	#uses = 0;

	constructor(matcher: CommandMatcher, reply: FakeReply | ComputedReply, terms?: ReplyTerms) {
		if (!['string', 'function'].includes(typeof matcher) && !isRegExp(matcher) && !Array.isArray(matcher)) {
			throw new TypeError(`on() takes a string, a RegExp, an array or a function, not ${show(matcher)}.`);
		}
		if (typeof reply === 'function') checkKeys('The third argument of on()', terms ?? {}, ['times', 'waitForInput']);
		else if (terms !== undefined) throw new TypeError('on() takes a third argument only after a function.');
		this.#matcher = matcher;
		this.compute = typeof reply === 'function' ? reply : undefined;
		this.reply = typeof reply === 'function' ? (terms ?? {}) : reply;
		checkReply(this.reply);
	}

	/** The program that it is for, where the matcher spells that out. */
	get program(): string | undefined {
		const matcher = this.#matcher;
		const [first] = typeof matcher === 'string' ? wordsOf(matcher) : Array.isArray(matcher) ? matcher : [];
		return typeof first === 'string' ? first : undefined;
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
		return this.describe() + count;
	}

	protected describe(): string {
		return typeof this.#matcher === 'string' ? this.#matcher : show(this.#matcher);
	}
}

function matches(matcher: CommandMatcher, call: FakeCall): boolean {
	if (typeof matcher === 'function') {
		const answer: unknown = matcher(call);
		// A promise is truthy, so it would match every command.
		if (isThenable(answer)) throw new TypeError('The function that matches a command cannot be async.');
		return Boolean(answer);
	}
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
