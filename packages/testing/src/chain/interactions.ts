import { now } from '../host/time.ts';
import { show } from '../text/show.ts';
import { Mismatch } from './failure.ts';
import { toKeystrokes } from './keys.ts';
import { findEnd, matches, type Rule } from './rules.ts';
import type { Session, StreamName } from './session.ts';

/** Between the items of one reply: how long the program has to react, and the silence that ends its reaction. */
const REACTION_MS = 500;
const SILENCE_MS = 20;
/** The default of `forceKillAfterDelay`. */
const FORCE_KILL_MS = 5000;

/** Waits for output that comes after the last match. */
export async function waitForOutput(session: Session, name: StreamName, rules: readonly Rule[]): Promise<void> {
	const cursors = session.cursors.wait;
	if (await session.until(() => advance(session, cursors, name, rules), session.waitLimit)) return;
	throw unmet(session, `on ${name}`, rules, session.output[name].text.slice(cursors[name]));
}

/** Waits until the screen meets a rule, which it may do already: unlike a stream, it has no "after the last match". */
export async function waitForScreen(session: Session, rules: readonly Rule[]): Promise<void> {
	const read = () => session.screen?.text ?? '';
	if (await session.until(() => rules.some((rule) => matches(read(), rule)), session.waitLimit)) return;
	throw unmet(session, 'on the screen', rules, read());
}

/** Waits for a message that comes after the last match. */
export async function waitForMessage(session: Session, rules: readonly Rule<never>[]): Promise<void> {
	const cursors = session.cursors.wait;
	const first = cursors.message;
	const isMet = () => {
		while (cursors.message < session.messages.length) {
			const message = session.messages[cursors.message++];
			if (rules.some((rule) => matches(message, rule))) return true;
		}
		return false;
	};
	if (!(await session.until(isMet, session.waitLimit))) {
		throw unmet(session, 'in a message', rules, session.messages.slice(first));
	}
}

/** Waits for a prompt on either stream, then types the replies. */
export async function answer(session: Session, prompt: Rule, replies: readonly string[], enter: boolean) {
	const cursors = session.cursors.prompt;
	const names = ['stdout', 'stderr'] as const;
	const isMet = () => names.some((name) => advance(session, cursors, name, [prompt]));
	if (!(await session.until(isMet, session.waitLimit))) {
		const unread = names.map((name) => session.output[name].text.slice(cursors[name]));
		throw unmet(session, 'as a prompt', [prompt], unread.join(''));
	}

	const { stdin } = session.context.proc;
	if (!stdin) throw new Error("The command's stdin is not a pipe, so nothing can be typed.");
	for (const [index, reply] of replies.entries()) {
		if (index > 0) await letReact(session);
		if (session.ended) return;
		stdin.write(toKeystrokes(reply, { enter, terminal: Boolean(session.options.terminal) }));
	}
}

/** Many programs take one key or line from each read, and would lose one that arrived together with another. */
async function letReact(session: Session): Promise<void> {
	const deadline = now() + REACTION_MS;
	for (let limit = REACTION_MS; now() < deadline; limit = SILENCE_MS) {
		const seen = session.activity;
		if (!(await session.until(() => session.activity > seen, limit))) return;
	}
}

/** Ends the command. One that has already ended was not killed on purpose, so its exit code still counts. */
export async function kill(session: Session, signal: string | number | undefined): Promise<void> {
	const { proc } = session.context;
	const sent = signal ?? session.options.killSignal ?? 'SIGTERM';
	if (!session.ended && (signal === undefined ? proc.kill() : proc.kill(signal as number))) session.stoppedBy = sent;
	// The usual signal is followed by SIGKILL, which the limit leaves time for.
	const limit = session.waitLimit + (signal === undefined ? forceDelayOf(session) : 0);
	if (!(await session.until(() => session.ended, limit))) {
		throw new Error(`The command was still running ${limit} ms after it was sent ${sent}.`);
	}
	session.throwFault();
}

function forceDelayOf({ options: { forceKillAfterDelay = true } }: Session): number {
	return forceKillAfterDelay === true ? FORCE_KILL_MS : Number(forceKillAfterDelay);
}

function advance(session: Session, cursors: Record<StreamName, number>, name: StreamName, rules: readonly Rule[]) {
	const unread = session.output[name].text.slice(cursors[name]);
	const ends = rules.flatMap((rule) => findEnd(unread, rule) ?? []);
	if (ends.length > 0) cursors[name] += Math.min(...ends);
	return ends.length > 0;
}

function unmet(session: Session, where: string, rules: readonly unknown[], actual: unknown): Mismatch {
	const reason = session.ended ? (session.fault ?? 'The command ended first.') : `Waited ${session.waitLimit} ms.`;
	const verdict = typeof rules[0] === 'string' && rules.length === 1 ? 'missing' : 'unequal';
	const expected = rules.length === 1 ? rules[0] : rules;
	return new Mismatch(`Expected ${rules.map(show).join(' or ')} ${where}. ${reason}`, expected, actual, verdict);
}
