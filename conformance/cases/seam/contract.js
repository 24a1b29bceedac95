import { test } from '#harness';
import { watchApi } from '../_watched-api.js';
import { expect } from './_direct.js';

// What the core does with a backend that breaks the contract, or offers less of it.

const answering = ({ createApi, backend }, status) =>
	createApi({
		...backend,
		name: 'broken',
		capabilities: { sync: true },
		spawn(request) {
			const handle = backend.spawn(request);
			const { pid, stdio } = handle;
			return { pid, stdio, kill: (signal) => handle.kill(signal), exited: handle.exited.then(() => status) };
		},
		spawnSync: () => ({ status, output: [] }),
	});

test("a malformed exit status is the backend's failure, not the child's", async (context) => {
	const expected = { code: 'ERR_BACKEND', exitCode: undefined, message: /The backend "broken" gave/ };
	for (const status of [undefined, 0, {}, { code: '0' }, { code: Number.NaN }, { code: 0, signal: 'SIGTERM' }]) {
		const { run, runSync } = answering(context, status);
		await context.rejects(run(...context.fixture()), expected);
		context.throws(() => runSync(...context.fixture()), expected);
	}
});

test('null in an exit status is taken for absent', async (context) => {
	const { failed, signal } = await answering(context, { code: 0, signal: null }).run(...context.fixture());
	expect({ failed, signal }, { failed: false }, 'A `signal` of null was taken for a signal.');
});

test('where sync ignores limits, each is refused by name, and a plain run works', ['sync'], (context) => {
	const { runSync, requests } = watchApi(context, { syncIgnoresLimits: true });
	for (const option of ['timeout', 'maxBuffer', 'drainTimeout']) {
		context.refuses(() => runSync(...context.fixture(), { [option]: 1000 }), option);
	}
	expect(requests, [], 'A run was started although it was refused.');
	expect(runSync(...context.fixture('out:a')).stdout, 'a', 'A run with no limit did not work.');
});
