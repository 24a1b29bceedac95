import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tally } from './tally.js';

/**
 * Runs a program that holds many tests, and gives its output and its counts.
 * It is ended only when it falls silent: a limit on the whole run would fail a slow machine for being slow.
 */
export async function runBatch([file, ...args], { silenceMs = 600_000, ...options } = {}) {
	const child = spawn(file, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
	let output = '';
	const watchdog = setTimeout(() => {
		output += `\nThe tests were ended, since they printed nothing for ${silenceMs / 1000} s.\n`;
		child.kill();
	}, silenceMs).unref();
	for (const stream of [child.stdout, child.stderr]) {
		stream.setEncoding('utf8').on('data', (text) => {
			output += text;
			if (!child.killed) watchdog.refresh();
		});
	}
	const [exitCode] = await once(child, 'close');
	clearTimeout(watchdog);
	return { output, ...tally(output, exitCode) };
}
