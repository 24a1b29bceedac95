import type { ExitStatus } from '../src/backend/backend.ts';
import { Ending } from '../src/termination/ending.ts';
import type { Limits } from '../src/termination/subject.ts';

export const SIGKILL = 9;
export const DRAIN_MILLISECONDS = 30;
const HORIZON = 1_000_000;

/** A run, as what each party will do and when. A number among the requests is a signal given to `kill()`. */
export interface Scenario {
	limits: Limits;
	queuedFor: number;
	startTakes: number;
	child: { lifetime: number | undefined; onSignal: string; reactsIn: number };
	descendant: string;
	/** What a target still has to take at the exit, and how long each chunk takes it. */
	output: { chunks: number; each: number };
	requests: [at: number, request: string | number][];
}

/** Plays a scenario against an `Ending` in simulated time, and returns all that happened. */
export function simulate({ limits, queuedFor, startTakes, child, descendant, output, requests }: Scenario) {
	let now = 0;
	const agenda: { at: number; action: () => void; isTimer: boolean }[] = [];
	const later = (delay: number, action: () => void, isTimer = false) => {
		const entry = { at: now + delay, action, isTimer };
		const position = agenda.findIndex(({ at }) => at > entry.at);
		agenda.splice(position === -1 ? agenda.length : position, 0, entry);
		return { cancel: () => void (agenda.includes(entry) && agenda.splice(agenda.indexOf(entry), 1)) };
	};
	const seen = {
		signals: [] as { at: number; signal: number; isAsked: boolean; isHeard: boolean }[],
		finishes: [] as number[],
		reasons: [] as string[],
		states: new Set<string>(),
		spawnedAt: undefined as number | undefined,
		exitedAt: undefined as number | undefined,
		toldAt: undefined as number | undefined,
		canceledAt: undefined as number | undefined,
		undelivered: 0,
		wasFloodCut: false,
		timersLeft: 0,
	};
	let isPipeOpen = false;
	/** The requests for a signal that has yet to go out, in order. */
	const asked: (number | 'limit')[] = [];

	const deliverIfDone = (): void => void (seen.undelivered === 0 && !isPipeOpen && ending.delivered());
	const takeChunk = (): void => {
		if (ending.state === 'over') return;
		if (--seen.undelivered > 0) later(output.each, takeChunk);
		deliverIfDone();
	};
	function exit(status: ExitStatus): void {
		if (seen.exitedAt !== undefined) return;
		seen.exitedAt = now;
		seen.undelivered = output.chunks;
		if (output.chunks > 0) later(output.each, takeChunk);
		deliverIfDone();
		ending.exited(status);
	}

	const ending: Ending = new Ending(limits, {
		platform: 'linux',
		clock: { now: () => now, startTimer: (delay, action) => later(delay, action, true) },
		signal(signal) {
			const isHeard = seen.spawnedAt !== undefined && seen.exitedAt === undefined;
			const isAsked = asked.shift() === signal;
			if (seen.spawnedAt !== undefined) seen.signals.push({ at: now, signal, isAsked, isHeard });
			if ([limits.killSignal, 15, SIGKILL].includes(signal)) seen.toldAt ??= now;
			if (isHeard && signal === SIGKILL) later(0, () => exit({ signal }));
			else if (isHeard && child.onSignal !== 'ignores')
				later(child.reactsIn, () => exit(child.onSignal === 'dies' ? { signal } : { code: 0 }));
			return isHeard;
		},
		sweep: (_signal, done) => void (descendant === 'none' && done()),
		hurry() {},
		drain(done) {
			const isFlushing = ending.state === 'flushing';
			later(DRAIN_MILLISECONDS, () => {
				const isWhole = !(isPipeOpen && descendant === 'floods the pipe');
				seen.wasFloodCut ||= isFlushing && !isWhole && ending.state !== 'over';
				isPipeOpen = false;
				deliverIfDone();
				done(isWhole);
			});
		},
		progress: () => (isPipeOpen && descendant === 'floods the pipe' ? now : 0) - seen.undelivered,
		hasFailed: (status) => status?.code !== 0,
		abort: () => seen.undelivered > 0,
		finish() {
			seen.finishes.push(now);
			seen.timersLeft = agenda.filter(({ isTimer }) => isTimer).length;
		},
	});

	function ask(request: string | number): void {
		if (ending.state === 'over') return;
		const isFirstEarly =
			ending.state === 'starting' &&
			![limits.killSignal, SIGKILL, 'limit'].some((each) => asked.includes(each as never));
		if (isFirstEarly && typeof request === 'string' && request !== 'ask') asked.push('limit');
		if (typeof request === 'number') {
			asked.push(request);
			ending.kill(request);
		} else if (request === 'dispose') ending.stop();
		else {
			seen.reasons.push(request === 'maxBuffer' ? request : 'cancel');
			if (request === 'ask') seen.toldAt ??= now;
			else seen.canceledAt ??= now;
			ending.stop({ type: seen.reasons.at(-1) } as never, request === 'ask');
		}
	}

	function spawn(): void {
		seen.spawnedAt = now;
		isPipeOpen = descendant !== 'none';
		if (child.lifetime !== undefined) later(child.lifetime, () => exit({ code: 0 }));
		ending.spawned();
	}

	later(queuedFor, () => (ending.start() ? later(startTakes, spawn) : ending.delivered()));
	for (const [at, request] of requests) later(at, () => ask(request));
	for (let entry = agenda.shift(); entry && entry.at < HORIZON; entry = agenda.shift()) {
		seen.states.add(ending.state);
		now = entry.at;
		entry.action();
		seen.states.add(ending.state);
	}
	return { ...seen, ending };
}
