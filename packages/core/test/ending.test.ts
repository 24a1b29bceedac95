import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CHECK_MILLISECONDS, ONCE_IT_HAS_FAILED, WHILE_IT_MAY_SUCCEED } from '../src/termination/patience.ts';
import { DRAIN_MILLISECONDS, type Scenario, SIGKILL, simulate } from './ending-world.ts';
import { check } from './properties.ts';

// Few and round, so that events often fall on the same millisecond.
const time = fc.constantFrom(0, 1, 10, 100, 250, 300, 1000, 5000, 6000);
const maybe = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const scenarios: fc.Arbitrary<Scenario> = fc.record({
	limits: fc.record({
		timeout: maybe(time.map((each) => each + 1)),
		killSignal: fc.constantFrom(15, 2, 9),
		forceKillAfter: maybe(time),
		drainTimeout: maybe(time),
	}),
	queuedFor: time,
	startTakes: fc.constantFrom(0, 1, 10),
	child: fc.record({
		lifetime: maybe(time),
		onSignal: fc.constantFrom('dies', 'exits 0', 'ignores'),
		reactsIn: time,
	}),
	descendant: fc.constantFrom('none', 'holds the pipe', 'floods the pipe'),
	output: fc.record({ chunks: fc.nat(60), each: fc.constantFrom(0, 20, 700, 4000, 7000, Number.POSITIVE_INFINITY) }),
	requests: fc.array(fc.tuple(time, fc.constantFrom('cancel', 'ask', 'maxBuffer', 'dispose', 15, 9, 2, 10)), {
		maxLength: 4,
	}),
});

type World = ReturnType<typeof simulate>;
const always = (rule: (world: World, scenario: Scenario) => void): void =>
	check(
		fc.property(scenarios, (scenario) => void rule(simulate(scenario), scenario)),
		3000,
	);

test('a run finishes at most once, never before the exit, and leaves no timer', () =>
	always(({ finishes, exitedAt, spawnedAt, timersLeft }) => {
		assert.ok(finishes.length <= 1);
		if (finishes.length === 0) return;
		assert.is(timersLeft, 0);
		if (spawnedAt !== undefined) assert.ok(exitedAt !== undefined && exitedAt <= finishes[0]);
	}));

test('no signal goes out before the spawn or after the end', () =>
	always(({ signals, spawnedAt, finishes }) => {
		for (const { at } of signals) assert.ok(spawnedAt !== undefined && at >= spawnedAt && !(at > finishes[0]));
	}));

test('the limits send killSignal once, and not after the caller has', () =>
	always(({ signals }, { limits }) => {
		const sent = signals.filter(({ signal }) => signal === limits.killSignal);
		const repeats = sent.slice(1).filter(({ isAsked }) => !isAsked);
		// The one exception is the SIGKILL of the countdown.
		assert.ok(repeats.length <= (limits.killSignal === SIGKILL ? 1 : 0));
	}));

test('SIGKILL comes unasked only after the whole delay, and only to a child that still runs', () =>
	always(({ signals, toldAt, ending }, { limits }) => {
		const forced = signals.find(({ signal, isAsked }) => signal === SIGKILL && !isAsked);
		if (ending.isForced) assert.ok(forced);
		if (!forced || limits.killSignal === SIGKILL) return;
		assert.ok(forced.isHeard && forced.at >= (toldAt as number) + (limits.forceKillAfter as number));
	}));

test('a cancellation is never lost, whenever it comes', () =>
	always(({ canceledAt, spawnedAt, signals, ending }, { limits }) => {
		if (canceledAt === undefined) return;
		assert.ok(ending.reason);
		const isEnding = ({ signal }: { signal: number }) => signal === limits.killSignal || signal === SIGKILL;
		assert.ok(spawnedAt === undefined || signals.some(isEnding));
	}));

test('the first limit that is met is the reason', () =>
	always(({ reasons, ending }) => {
		if (ending.reason?.type !== 'timeout') assert.is(ending.reason?.type, reasons[0]);
	}));

test('output is dropped only with a report of that', () =>
	always(({ finishes, undelivered, ending, wasFloodCut }) => {
		if (finishes.length > 0) assert.is(ending.isCut, undelivered > 0 || wasFloodCut);
	}));

test('a run that nobody ends drops nothing, however slow its target', () =>
	always(({ toldAt, signals, ending }) => {
		if (toldAt === undefined && signals.length === 0) assert.not.ok(ending.isCut);
	}));

test('a target that keeps up a steady pace within the bound gets everything', () =>
	always(({ ending, undelivered, finishes }, { output }) => {
		const { stall, total } = ending.reason || ending.status?.code !== 0 ? ONCE_IT_HAS_FAILED : WHILE_IT_MAY_SUCCEED;
		if (finishes.length > 0 && output.each < stall && output.chunks * output.each < total) assert.is(undelivered, 0);
	}));

test('once the child has been told to end and has exited, the run is over within the bound', () =>
	always(({ toldAt, exitedAt, finishes }) => {
		if (toldAt === undefined || exitedAt === undefined) return;
		const bound = WHILE_IT_MAY_SUCCEED.total + CHECK_MILLISECONDS + DRAIN_MILLISECONDS;
		assert.ok(finishes[0] <= Math.max(toldAt, exitedAt) + bound);
	}));

test('a child that a limit has met exits within forceKillAfter', () =>
	always(({ canceledAt, exitedAt, spawnedAt }, { limits }) => {
		if (canceledAt === undefined || spawnedAt === undefined || limits.forceKillAfter === undefined) return;
		assert.ok((exitedAt as number) <= Math.max(canceledAt, spawnedAt) + limits.forceKillAfter);
	}));

test('the scenarios reach every state, and every way to end', () => {
	const seen = new Set<string>();
	always(({ states, ending }) => {
		for (const each of [...states, ending.reason?.type, ending.isCut && 'cut', ending.isForced && 'forced'])
			seen.add(`${each}`);
	});
	const wanted = 'queued starting running ending exited closing flushing over timeout cancel maxBuffer cut forced';
	assert.equal(
		wanted.split(' ').filter((each) => !seen.has(each)),
		[],
	);
});

test.run();
