import { assert, test } from '#harness';
import { watchApi } from '../_watched-api.js';

/** Subscribes, and resolves with the values and the error, if any. */
const gather = (observable) =>
	new Promise((resolve) => {
		const values = [];
		observable.subscribe({
			next: (value) => values.push(value),
			error: (error) => resolve({ values, error }),
			complete: () => resolve({ values }),
		});
	});

test('it starts nothing until a subscription, and runs once for each', async (context) => {
	const { observe, requests } = watchApi(context);
	const observable = observe(...context.fixture('cat'), { input: 'é\n' });
	await context.delay(0);
	assert.is(requests.length, 0);
	const expected = { values: [{ source: 'stdout', text: 'é\n' }] };
	assert.equal(await Promise.all([gather(observable), gather(observable)]), [expected, expected]);
	assert.is(requests.length, 2);
});

test('a failure is the error, after the output', async ({ observe, fixture, ProcessError }) => {
	const { values, error } = await gather(observe(...fixture('err:a', 'exit:2')));
	assert.instance(error, ProcessError);
	assert.equal([values, error.exitCode], [[{ source: 'stderr', text: 'a' }], 2]);
	assert.is((await gather(observe('polyspawn-absent'))).error.code, 'ENOENT');
});

test('with reject: false a failure completes', async ({ observe, fixture }) => {
	assert.equal(await gather(observe(...fixture('exit:2'), { reject: false })), { values: [] });
});

test('maxBuffer does not end a long observation', async ({ observe, fixture }) => {
	const { values, error } = await gather(observe(...fixture('fill:200000'), { maxBuffer: 1 }));
	assert.equal([values.map(({ text }) => text).join('').length, error], [200_000, undefined]);
});

const trees = { 'waits for it': 'sleep 600 & echo $!; wait', 'has already exited': 'sleep 600 & echo $!' };

for (const [name, source] of Object.entries(trees)) {
	test(`unsubscribing ends a descendant whose parent ${name}, in silence`, ['linux'], async (context) => {
		const { observe, sh, waitUntil, waitUntilGone, delay } = context;
		const events = [];
		const push = (event) => events.push(event);
		const subscription = observe(...sh(source)).subscribe({ next: push, error: push, complete: push });
		const { text } = await waitUntil(() => events[0]);
		subscription.unsubscribe();
		await waitUntilGone(Number(text));
		await delay(30);
		assert.is(events.length, 1);
	});
}

test('an observer that throws ends the command', async ({ observe, fixture }) => {
	const cause = new Error('The observer broke.');
	const next = () => {
		throw cause;
	};
	const error = await new Promise((resolve) =>
		observe(...fixture('out:a', 'hang')).subscribe({ next, error: resolve }),
	);
	assert.is(error.cause, cause);
});

test('a mistake throws at once', ({ observe, fixture, throws }) => {
	throws(() => observe(...fixture(), { stdout: [] }), { name: 'TypeError', message: /stdout/ });
});

test('an Observable is taken as stdin', async ({ run, fixture, bytes }) => {
	function subscribe(observer) {
		observer.next('a');
		setTimeout(() => {
			observer.next(bytes('é'));
			observer.complete();
		});
		return { unsubscribe() {} };
	}
	assert.is((await run(...fixture('cat'), { stdin: { subscribe } })).stdout, 'aé');
});

test("an Observable's error fails the run", async ({ run, fixture, rejects }) => {
	const cause = new Error('The source broke.');
	function subscribe(observer) {
		observer.error(cause);
		return { unsubscribe() {} };
	}
	assert.is((await rejects(run(...fixture('cat'), { stdin: { subscribe } }))).cause, cause);
});

test('an Observable is unsubscribed from when the child exits, or never starts', async ({ run, fixture }) => {
	let subscribers = 0;
	function subscribe() {
		subscribers++;
		return { unsubscribe: () => void subscribers-- };
	}
	const options = { stdin: { subscribe }, reject: false };
	const subprocess = run(...fixture(), options);
	assert.is(subscribers, 1);
	await Promise.all([subprocess, run('polyspawn-absent', options)]);
	assert.is(subscribers, 0);
});
