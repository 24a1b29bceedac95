import { startTimer } from './time.ts';

const POLL_MS = 5;

type Listener = (hasFailed: boolean) => unknown;

interface VitestTask {
	readonly type: string;
	readonly concurrent?: boolean;
	readonly result?: { readonly state: string };
	readonly context?: { onTestFinished?(hook: () => unknown): void };
}

interface JestState {
	readonly currentlyRunningTest: { readonly concurrent?: boolean; readonly errors: readonly unknown[] } | null;
}

/**
 * Calls `listener` when the test that is running now is over, under vitest and Jest, which give their tests no `exit`
 * event. Neither has a public way to reach that test, so all that is not as expected is passed over.
 * Returns a function that calls it off.
 */
export function onTestEnd(listener: Listener): () => void {
	let isWanted = true;
	const notify: Listener = (hasFailed) => isWanted && listener(hasFailed);
	hookVitest(notify);
	pollJest(notify, () => isWanted);
	return () => {
		isWanted = false;
	};
}

function hookVitest(notify: Listener): void {
	const test: VitestTask | undefined = Reflect.get(globalThis, '__vitest_worker__')?.current;
	// Of concurrent tests, the current one need not be the caller.
	if (test?.type !== 'test' || test.concurrent) return;
	try {
		test.context?.onTestFinished?.(() => notify(test.result?.state === 'fail'));
	} catch {
		// The caller is itself such a hook.
	}
}

function pollJest(notify: Listener, isWanted: () => boolean): void {
	const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL');
	const state: JestState | undefined = key && Reflect.get(globalThis, key);
	const test = state?.currentlyRunningTest;
	if (!test || test.concurrent) return;
	const poll = (): void => {
		if (state.currentlyRunningTest !== test) notify(test.errors?.length > 0);
		else if (isWanted()) startTimer(POLL_MS, poll).unref?.();
	};
	poll();
}
