import { CHECKED_LATER, DELAY, readOptions } from '../call/rules.ts';
import type { Execution } from '../execution/execution.ts';
import type { Outlet } from '../pumps/outlet.ts';
import type { Output } from '../pumps/output.ts';
import { clockOf } from '../system/clock.ts';
import { invalid, tagOf } from '../system/shapes.ts';
import { bothOutputs, selectOutput } from './select.ts';
import { tapText } from './text.ts';

interface Wait {
	readonly outlets: readonly Outlet[];
	/** The start and the end of the first match in a text. */
	find(text: string): [number, number] | undefined;
	resolve(match: string): void;
	reject(problem: string, cause?: unknown): void;
}

/** How far back a match may start. While nothing is awaited, sixteen times as much is kept for the next wait. */
const WINDOW = 64 * 1024;
const TAIL = 2000;

/** `subprocess.waitFor()`: follows a child's output, and remembers how much of it earlier waits have used up. */
export class Conversation {
	readonly #execution: Execution;
	/** For each outlet, the text after the last match. */
	readonly #unmatched = new Map<Outlet, string>();
	readonly #waits = new Set<Wait>();
	#tail = '';

	constructor(execution: Execution) {
		this.#execution = execution;
	}

	/** `done` settles with the subprocess. */
	waitFor(pattern: unknown, options: unknown, done: () => Promise<unknown>): Promise<string> {
		const find = createFinder(pattern);
		const rules = { from: CHECKED_LATER, timeout: DELAY };
		const { from = 'all', timeout } = readOptions<{ from?: unknown; timeout?: number }>(options, rules, 'waitFor');
		const both = bothOutputs(this.#execution);
		const output =
			from === 'all' && both.outlets.length > 0
				? both
				: selectOutput(this.#execution, from === 'all' ? 'stdout' : from);

		return new Promise((resolve, reject) => {
			const end = (): boolean => {
				timer?.cancel();
				return this.#waits.delete(wait);
			};
			const wait: Wait = {
				outlets: output.outlets,
				find,
				resolve: (match) => end() && resolve(match),
				reject: (problem, cause) => end() && reject(this.#failure(pattern, problem, cause)),
			};
			const clock = clockOf(this.#execution.command.backend);
			const timer = timeout
				? clock.startTimer(timeout, () => wait.reject(`${timeout} milliseconds passed`))
				: undefined;
			this.#waits.add(wait);
			for (const outlet of output.outlets) this.#hear(outlet, '');
			this.#follow(output);
			const ended = (cause?: unknown): void => wait.reject('the subprocess ended', cause);
			// The subprocess's own failure is reported by this wait only if the wait is still pending by then.
			this.#execution.settled.then(
				() => (this.#waits.has(wait) ? done().then(() => ended(), ended) : undefined),
				ended,
			);
		});
	}

	#follow(output: Output): void {
		const fresh = output.outlets.filter((outlet) => !this.#unmatched.has(outlet));
		for (const outlet of fresh) this.#unmatched.set(outlet, '');
		tapText(this.#execution, output.only(fresh), (outlet, text) => this.#hear(outlet, text));
	}

	#hear(outlet: Outlet, added: string): void {
		const known = this.#unmatched.get(outlet);
		if (known === undefined) return;
		const text = known + added;
		this.#tail =
			this.#tail.length + added.length > 2 * TAIL ? `…${(this.#tail + added).slice(-2 * TAIL)}` : this.#tail + added;
		let used = 0;
		let kept = 16 * WINDOW;
		for (const wait of [...this.#waits]) {
			if (!wait.outlets.includes(outlet)) continue;
			const match = wait.find(text);
			if (match) wait.resolve(text.slice(...match));
			if (match) used = Math.max(used, match[1]);
			else kept = WINDOW;
		}
		// Trimmed only at twice the size, so that the copying stays in proportion to the output.
		this.#unmatched.set(outlet, text.length - used > 2 * kept ? text.slice(-kept) : text.slice(used));
	}

	#failure(pattern: unknown, problem: string, cause: unknown): Error {
		const { command } = this.#execution;
		const { secrets } = command;
		const wanted = secrets.printable(typeof pattern === 'string' ? JSON.stringify(pattern) : String(pattern));
		// The output so far may stop in the middle of a secret.
		const tail = secrets
			.printable(`${this.#tail}…`, 16 * TAIL)
			.slice(-TAIL, -1)
			.trimEnd();
		const seen = tail === '' ? 'There was no output.' : `The output ends with:\n${tail}`;
		const message = `Waited for ${wanted}, but ${problem}: ${secrets.printable(command.show().escapedCommand)}\n${seen}`;
		return new Error(message, cause === undefined ? undefined : { cause });
	}
}

function createFinder(pattern: unknown): Wait['find'] {
	if (typeof pattern === 'string' && pattern !== '') {
		return (text) => {
			const start = text.indexOf(pattern);
			return start === -1 ? undefined : [start, start + pattern.length];
		};
	}
	if (tagOf(pattern) !== 'RegExp')
		throw invalid('The first argument of `waitFor()`', 'a non-empty string or a RegExp', pattern);
	const { source, flags } = pattern as RegExp;
	const stateless = new RegExp(source, flags.replace(/[gy]/g, ''));
	return (text) => {
		const match = stateless.exec(text);
		return match ? [match.index, match.index + match[0].length] : undefined;
	};
}
