// Times the same work at two sizes, one ten times the other.
import { run, runAll, runScript } from 'polyspawn';
import sample from './sample.cjs';
import { answer, collectGarbage, task } from './task.js';

async function sum(iterable, weigh) {
	let total = 0;
	for await (const item of iterable) total += weigh(item);
	return total;
}

/** Each gives the time that counts, and how much it got through. */
const timed = (action) => async (size) => {
	const start = performance.now();
	const amount = await action(size);
	return [performance.now() - start, amount];
};

const ACTIONS = {
	lines: timed((size) => sum(run('sh', ['-c', `yes 'a line of some length' | head -n ${size}`]), () => 1)),
	length: timed((size) => sum(run('head', ['-c', String(size), '/dev/zero']), (line) => line.length)),
	commands: timed(async (size) => {
		const commands = Array.from({ length: size }, () => ['echo', 'hello']);
		return (await runAll(commands, { concurrency: 8 })).filter(({ stdout }) => stdout === 'hello').length;
	}),
	async messages(size) {
		const child = runScript(new URL('./sender.js', import.meta.url));
		// The start of a runtime would hide the cost of the messages.
		await child.getOneMessage();
		const start = performance.now();
		await child.sendMessage(size);
		let received = 0;
		while (received < size && (await child.getOneMessage()).index === received) received++;
		const milliseconds = performance.now() - start;
		await child;
		return [milliseconds, received];
	},
};

const sizes = { small: task.size, large: task.size * 10 };
answer(
	await sample.interleave(Object.keys(sizes), task.rounds, async (name) => {
		collectGarbage();
		const [milliseconds, amount] = await ACTIONS[task.name](sizes[name]);
		sample.check(task.name, amount, sizes[name]);
		return milliseconds;
	}),
);
