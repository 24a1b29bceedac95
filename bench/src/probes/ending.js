// Cancels many shell runs at once, at two sizes. It times how long abort() blocks, and how long until all have settled.
import { run } from 'polyspawn';
import sample from './sample.cjs';
import { answer, task } from './task.js';

async function cancel(count) {
	const controller = new AbortController();
	const options = { shell: true, cancelSignal: controller.signal, reject: false, stdin: 'ignore', stderr: 'ignore' };
	const runs = Array.from({ length: count }, () => run('sleep 600 & echo ready; wait', options));
	await Promise.all(runs.map((each) => each.waitFor('ready')));
	const start = performance.now();
	controller.abort();
	const blocked = performance.now() - start;
	const results = await Promise.all(runs);
	const settled = performance.now() - start;
	sample.check('ending', results.filter(({ isCanceled }) => isCanceled).length, count);
	return { blocked, settled };
}

const TIMES = {
	small: async () => (await cancel(task.runs / 10)).settled,
	large: async () => (await cancel(task.runs)).settled,
	blocked: async () => (await cancel(task.runs)).blocked,
};
answer(await sample.interleave(Object.keys(TIMES), task.rounds, (name) => TIMES[name]()));
