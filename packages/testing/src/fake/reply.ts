import { isThenable, show } from '../text/show.ts';
import { checkKeys } from '../text/unknown-keys.ts';
import type { FakeCall } from './call.ts';

/** Text or bytes, or a function that makes them from the call. It may be async, except for a synchronous run. */
export type FakeOutput =
	string | Uint8Array | ((call: FakeCall) => string | Uint8Array | PromiseLike<string | Uint8Array>);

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

/** What has to be known of a reply before it is computed. */
export type ReplyTerms = Pick<FakeReply, 'times' | 'waitForInput'>;

/** Makes the reply from the call, once the input that is at hand has arrived. It may be async, except for a synchronous run. */
export type ComputedReply = (
	call: FakeCall,
) => Omit<FakeReply, keyof ReplyTerms> | PromiseLike<Omit<FakeReply, keyof ReplyTerms>>;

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

/** Throws unless the reply is one that can be acted out. */
export function checkReply(reply: FakeReply): void {
	// A promise has no keys, so it would pass for a reply with no output.
	if (isThenable(reply)) throw new TypeError('A reply cannot be a promise. Give on() an async function instead.');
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
