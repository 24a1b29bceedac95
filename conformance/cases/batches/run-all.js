import { assert, test } from '#harness';
import { watchApi } from '../_watched-api.js';

const pluck = (items, name) => items.map((item) => item[name]);

test('results come in input order, and progress in the order of ending', async ({ runAll, fixture, files, path }) => {
	const reports = [];
	const onProgress = ({ result, ...counts }) => {
		reports.push({ ...counts, stdout: result.stdout });
		files.write('go');
	};
	const commands = [fixture(`await:${path('go')}`, 'out:a').flat(), fixture('out:b', 'exit:2').flat()];
	assert.equal(pluck(await runAll(commands, { concurrency: 2, reject: false, onProgress }), 'stdout'), ['a', 'b']);
	assert.equal(reports, [
		{ completed: 1, failed: 1, total: 2, index: 1, stdout: 'b' },
		{ completed: 2, failed: 1, total: 2, index: 0, stdout: 'a' },
	]);
});

test('a string is split on spaces, unless a shell reads it', ['posix'], async ({ runAll }) => {
	assert.equal(pluck(await runAll(['printf [%s] a\\ b $A']), 'stdout'), ['[a b][$A]']);
	const results = await runAll(new Set(['echo $A | cat', ['echo', '$A']]), { shell: true, env: { A: 'a' } });
	assert.equal(pluck(results, 'stdout'), ['a', '$A']);
});

test('no commands give no results', async ({ runAll }) => {
	assert.equal(await runAll([]), []);
});

test('concurrency defaults to the number of CPUs', async (context) => {
	const count = context.host.cpuCount?.() ?? 1;
	for (const [concurrency, expected] of [
		[undefined, count],
		[count + 1, count + 1],
	]) {
		const { runAll, requests } = watchApi(context);
		const results = runAll(Array(count + 2).fill(context.fixture().flat()), { concurrency });
		assert.is(requests.length, expected);
		assert.is((await results).length, count + 2);
	}
});

test('the first failure is thrown once the rest are canceled', async (context) => {
	const { fixture, rejects } = context;
	const { runAll, requests } = watchApi(context);
	const results = [];
	const onProgress = ({ index, result }) => {
		results[index] = result;
	};
	const commands = [fixture('hang'), fixture('exit:2'), fixture()].map((command) => command.flat());
	await rejects(runAll(commands, { concurrency: 2, onProgress }), { exitCode: 2 });
	assert.equal([pluck(results, 'isCanceled'), requests.length], [[true, false, true], 2]);
});

test('a failure to spawn starts nothing more', async (context) => {
	const { runAll, requests } = watchApi(context);
	const commands = ['polyspawn-absent', context.fixture().flat()];
	await context.rejects(runAll(commands, { concurrency: 1 }), { code: 'ENOENT' });
	// On Windows the missing one is found out before it reaches the backend.
	assert.equal(pluck(requests, 'file'), context.isWindows ? [] : ['polyspawn-absent']);
});

test('cancelSignal cancels the running and the queued', async (context) => {
	const { runAll, requests } = watchApi(context);
	const controller = context.abortController();
	const options = { concurrency: 1, cancelSignal: controller.signal };
	const commands = Array(3).fill(context.fixture('hang').flat());
	const results = runAll(commands, { ...options, reject: false });
	controller.abort();
	assert.equal(pluck(await results, 'isCanceled'), [true, true, true]);
	await context.rejects(runAll(commands, options), { isCanceled: true });
	assert.is(requests.length, 1);
});

test('an onProgress that throws cancels the rest', async ({ runAll, fixture, rejects }) => {
	const onProgress = () => {
		throw new Error('The display broke.');
	};
	await rejects(runAll([fixture().flat(), fixture('hang').flat()], { onProgress }), /display broke/);
});

test('a mistake in any command starts none', (context) => {
	const { runAll, requests } = watchApi(context);
	const good = context.fixture().flat();
	for (const parameters of [
		['echo'],
		[[good, []]],
		[[good, 42]],
		[[good], { concurrency: 0 }],
		[[good], { cdw: '' }],
	]) {
		context.throws(() => runAll(...parameters), { name: 'TypeError' });
	}
	assert.equal(requests, []);
});

test('retry runs a command again until it succeeds', async ({ retry, run, fixture }) => {
	const action = (attempt) => run(...fixture(`out:${attempt}`, `exit:${3 - attempt}`));
	assert.is((await retry(action, { delay: 0 })).stdout, '3');
});

/** An action that always throws the number of its attempt. */
const failing = (attempt) => {
	throw new Error(`Attempt ${attempt}.`);
};

test('retry throws the last error once the retries run out', async ({ retry, rejects }) => {
	await rejects(retry(failing, { delay: 0 }), 'Attempt 4.');
	await rejects(retry(failing, { retries: 0 }), 'Attempt 1.');
});

test('retry stops when `when` says no', async ({ retry, rejects }) => {
	const asked = [];
	const when = async (error, attempt) => asked.push([error.message, attempt]) < 2;
	await rejects(retry(failing, { delay: 0, when }), 'Attempt 2.');
	assert.equal(asked.flat(), ['Attempt 1.', 1, 'Attempt 2.', 2]);
});

test('retry multiplies the delay, and cancelSignal ends the wait', async (context) => {
	const { retry, abortController, waitUntil, delay, rejects } = context;
	const controller = abortController();
	let attempts = 0;
	const retried = retry(() => failing(++attempts), { delay: 1, factor: 600_000, cancelSignal: controller.signal });
	await waitUntil(() => attempts === 2);
	await delay(30);
	controller.abort(new Error('Enough.'));
	await rejects(retried, 'Enough.');
	await rejects(
		retry(() => attempts++, { cancelSignal: controller.signal }),
		'Enough.',
	);
	assert.is(attempts, 2);
});

test('retry refuses wrong arguments', ({ retry, throws }) => {
	throws(() => retry(Promise.resolve()), { name: 'TypeError', message: /function/ });
	for (const name of ['retries', 'delay', 'factor', 'when', 'tries']) {
		throws(() => retry(failing, { [name]: -1 }), { name: 'TypeError', message: new RegExp(name) });
	}
});
