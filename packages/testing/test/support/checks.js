import { run } from 'polyspawn';
import * as assert from 'uvu/assert';

/** The error that a promise rejects with, whose message has to match every pattern. */
export async function fails(promise, ...patterns) {
	const error = await promise.then(
		() => assert.unreachable('It should have failed.'),
		(reason) => reason,
	);
	for (const pattern of patterns) assert.match(error.message, pattern);
	return error;
}

/** A zombie has ended, though nothing has collected it yet. */
export async function isAlive(pid) {
	assert.ok(Number(pid) > 1, `${pid} is not a pid`);
	const { stdout } = await run('ps', ['-o', 'stat=', '-p', String(pid)], { reject: false });
	return /^\s*[^Z\s]/.test(stdout);
}

/** A signal takes a moment to act, so this asks again until the process has gone. */
export async function assertGone(pid) {
	const deadline = Date.now() + 10_000;
	while (await isAlive(pid)) assert.ok(Date.now() < deadline, `Process ${pid} was left running.`);
}

/** The lines that `action` prints through `console`. */
export async function capturePrints(action) {
	const { log, error } = console;
	const lines = [];
	console.log = console.error = (...values) => lines.push(values.map(String).join(' '));
	try {
		await action();
	} finally {
		Object.assign(console, { log, error });
	}
	return lines;
}
