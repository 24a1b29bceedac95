import { startTimer } from './time.ts';

const POLL_MS = 5;

type Listener = (hasFailed: boolean) => unknown;

interface VitestTask {
	readonly type: string;
	readonly concurrent?: boolean;
	readonly result?: { readonly state: string };
	readonly context?: { onTestFinished?(hook: () => unknown): void };
}

interface JestTest {
	readonly concurrent?: boolean;
	readonly errors: readonly unknown[];
}

interface JestState {
	readonly currentlyRunningTest: JestTest | null;
}

interface NodeTest {
	after(hook: (context: { readonly signal?: { readonly aborted: boolean } }) => unknown): void;
}

/** Who waits for the end of which of Jest's tests. Hooks and concurrent tests have none, and wait for that of the file. */
const jestListeners = new Map<JestTest | undefined, Listener[]>();

/**
 * Calls `listener` when the test that is running now is over, under vitest and Jest, which give their tests no `exit`
 * event. Neither has a public way to reach that test, so all that is not as expected is passed over.
 * Returns a function that calls it off.
 */
export function onTestEnd(listener: Listener): () => void {
	let isWanted = true;
	const notify: Listener = (hasFailed) => isWanted && listener(hasFailed);
	hookVitest(notify);
	hookJest(notify, () => isWanted);
	return () => {
		isWanted = false;
	};
}

/**
 * Calls `listener` if `node:test` gives up on the test that is running now. Its process would otherwise wait for the
 * command, for ever if that is a server. Returns a function that calls it off.
 */
export function onNodeTestCancel(listener: () => unknown): () => void {
	let isWanted = true;
	const { moduleLoadList = [], getBuiltinModule } = process as {
		moduleLoadList?: string[];
		getBuiltinModule?(id: string): unknown;
	};
	// With no test under way, a hook would start a run of its own. A run has loaded a reporter.
	if (moduleLoadList.some((name) => name.includes('internal/test_runner/reporter/'))) {
		const nodeTest = getBuiltinModule?.('node:test') as NodeTest | undefined;
		nodeTest?.after(({ signal }) => (isWanted && signal?.aborted ? listener() : undefined));
	}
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

function hookJest(notify: Listener, isWanted: () => boolean): void {
	const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL');
	const state: JestState | undefined = key && Reflect.get(globalThis, key);
	const running = state?.currentlyRunningTest;
	const test = running && !running.concurrent ? running : undefined;
	// Jest 30 waits for these handlers. That matters, since it wrecks the globals once its last test is over.
	const handlers: unknown = Reflect.get(globalThis, Symbol.for('EVENT_HANDLERS'));
	if (Array.isArray(handlers)) {
		if (!handlers.includes(onJestEvent)) handlers.push(onJestEvent);
		jestListeners.set(test, [...(jestListeners.get(test) ?? []), notify]);
		return;
	}
	if (!state || !test) return;
	const poll = (): void => {
		if (state.currentlyRunningTest !== test) notify(test.errors?.length > 0);
		else if (isWanted()) startTimer(POLL_MS, poll).unref?.();
	};
	poll();
}

function onJestEvent({ name, test }: { readonly name: string; readonly test?: JestTest }): unknown {
	if (name !== 'test_done' && name !== 'run_finish') return undefined;
	const listeners = jestListeners.get(test) ?? [];
	jestListeners.delete(test);
	// Nobody can wait for a chain once its file is over.
	return Promise.all(listeners.map((notify) => notify(test === undefined || test.errors?.length > 0)));
}
