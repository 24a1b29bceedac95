import type { Clock, Timer } from '@polyspawn/core';
import { builtin } from '../load.ts';

/** Where a runtime keeps its timers: `node:timers`, or the global object. */
export type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout' | 'setImmediate'>;

/** The real time, with a way to wait for the next turn of the event loop. */
export interface RealClock extends Clock {
	nextTurn(callback: () => void): void;
}

/** The fakes of Sinon, Jest and vitest lead to their clock, which keeps what they replaced. */
interface Faked {
	readonly clock?: Record<string, unknown>;
}

let clock: RealClock | undefined;

/** The real time, taken from `timers` at the first call, which is while the library loads. A test may fake them later. */
export function realClock(timers: Timers = globalThis): RealClock {
	clock ??= createClock(timers);
	return clock;
}

function createClock(timers: Timers): RealClock {
	const unfake = <Name extends keyof Timers>(name: Name): Timers[Name] =>
		((timers[name] as Faked | undefined)?.clock?.[`_${name}`] as Timers[Name] | undefined) ?? timers[name];
	const [set, clear, immediate] = [unfake('setTimeout'), unfake('clearTimeout'), unfake('setImmediate')];
	const watch = ((globalThis.setTimeout as Faked).clock?._performance as typeof performance | undefined) ?? performance;

	function startPlainTimer(milliseconds: number, callback: () => void): Timer {
		const timer = set(callback, milliseconds);
		return { cancel: () => clear(timer), unref: () => unrefTimer(timer) };
	}
	const startTimer = isMockOfNode(set) ? startSocketTimer : startPlainTimer;
	const hasImmediate = typeof immediate === 'function' && !isMockOfNode(immediate);
	return {
		now: watch.now.bind(watch),
		startTimer,
		nextTurn: (callback) => void (hasImmediate ? immediate(callback) : startTimer(0, callback)),
	};
}

/** Older versions of Deno give a number for a timer. */
function unrefTimer(timer: NodeJS.Timeout | number): void {
	if (typeof timer === 'number') (globalThis as { Deno?: { unrefTimer(id: number): void } }).Deno?.unrefTimer(timer);
	else timer.unref();
}

const isMockOfNode = ({ name }: { readonly name: string }): boolean => name.startsWith('bound #');

/** The mocks of `node:test` keep the real timers to themselves, but leave a socket's alone. */
function startSocketTimer(milliseconds: number, callback: () => void): Timer {
	const socket = new (builtin('node:net').Socket)().setTimeout(Math.max(milliseconds, 1), callback);
	const key = Object.getOwnPropertySymbols(socket).find(({ description }) => description === 'timeout') as symbol;
	const timer = (Reflect.get(socket, key) as NodeJS.Timeout).ref();
	return { cancel: () => void socket.setTimeout(0), unref: () => void timer.unref() };
}

/** Resolves after a real delay. */
export const sleep = (milliseconds: number): Promise<void> =>
	new Promise((resolve) => void realClock().startTimer(milliseconds, resolve));
