// Does one thing with a given number of bytes, and reports this process's peak memory before and after.
import { readFileSync } from 'node:fs';
import { run } from 'polyspawn';
import sample from './sample.cjs';
import { answer, task } from './task.js';

const zeros = (options) => run('head', ['-c', String(task.bytes), '/dev/zero'], options);

const ACTIONS = {
	async stream() {
		let bytes = 0;
		for await (const chunk of zeros({ buffer: false }).iterable({ binary: true })) bytes += chunk.length;
		return bytes;
	},
	pipe: async () => Number((await zeros({ buffer: false }).pipe('wc', ['-c'])).stdout),
	async capture() {
		const { stdout } = await run('cat', [task.file]);
		// Searching makes the engine join the pieces, which is the peak.
		return stdout.includes('\0') ? 0 : stdout.length;
	},
};

/** Linux carries `maxRSS` over from the parent, and this figure it does not. */
function peak() {
	if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
	return /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1] * 1024;
}

await run('true');
const before = peak();
sample.check(task.name, await ACTIONS[task.name](), task.bytes);
answer({ before, after: peak() });
