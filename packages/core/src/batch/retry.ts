import { DELAY, FUNCTION, type Rule, readOptions, SIGNAL } from '../call/rules.ts';
import { type Abortable, onAbort } from '../system/abort.ts';
import { CALLERS_TIME } from '../system/clock.ts';
import { invalid } from '../system/shapes.ts';

interface Policy {
	readonly retries?: number;
	readonly delay?: number;
	readonly factor?: number;
	readonly when?: (error: unknown, attempt: number) => unknown;
	readonly cancelSignal?: Abortable;
}

const RULES: Readonly<Record<keyof Policy, Rule>> = {
	retries: [
		'a non-negative integer',
		(value) => (Number.isInteger(value) && (value as number) >= 0) || value === Number.POSITIVE_INFINITY,
	],
	delay: DELAY,
	factor: ['a number of 1 or more', (value) => Number.isFinite(value) && (value as number) >= 1],
	when: FUNCTION,
	cancelSignal: SIGNAL,
};

/** Runs `action` until it succeeds or the retries run out, waiting longer each time. */
export function retry(action: unknown, options: unknown): Promise<unknown> {
	if (typeof action !== 'function')
		throw invalid('The first argument of `retry()`', 'a function that starts the work', action);
	return attemptAll(action as (attempt: number) => unknown, readOptions<Policy>(options, RULES, 'retry'));
}

async function attemptAll(action: (attempt: number) => unknown, policy: Policy): Promise<unknown> {
	const { retries = 3, delay = 100, factor = 2, when, cancelSignal } = policy;
	for (let attempt = 1; ; attempt++) {
		if (cancelSignal?.aborted) throw cancelSignal.reason ?? new Error('This operation was aborted');
		try {
			return await action(attempt);
		} catch (error) {
			if (attempt > retries || cancelSignal?.aborted || (when && !(await when(error, attempt)))) throw error;
		}
		await pause(delay && delay * factor ** (attempt - 1), cancelSignal);
	}
}

function pause(milliseconds: number, signal: Abortable | undefined): Promise<void> {
	return new Promise((resolve) => {
		if (signal?.aborted) return resolve();
		const finish = (): void => {
			timer.cancel();
			stopListening?.();
			resolve();
		};
		const timer = CALLERS_TIME.startTimer(milliseconds, finish);
		const stopListening = signal && onAbort(signal, finish);
	});
}
