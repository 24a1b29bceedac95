// Runs twelve jobs, three at a time, under a progress bar. The seventh fails, and the others go on.
import { runAll } from 'polyspawn';

const WIDTH = 24;

function draw({ completed, failed, total }) {
	const bar = '#'.repeat(Math.round((WIDTH * completed) / total)).padEnd(WIDTH, '.');
	const line = `[${bar}] ${completed}/${total}${failed > 0 ? `, ${failed} failed` : ''}`;
	// A terminal redraws one line. A log gets a line for each step.
	const isRedrawn = process.stderr.isTTY && completed < total;
	process.stderr.write(line + (isRedrawn ? '\r' : '\n'));
}

const job = (number) => ['node', '-e', `setTimeout(() => process.exit(${number === 7 ? 1 : 0}), ${(number % 4) * 80})`];
const jobs = Array.from({ length: 12 }, (_, index) => job(index + 1));

draw({ completed: 0, failed: 0, total: jobs.length });
const results = await runAll(jobs, { concurrency: 3, reject: false, onProgress: draw });

for (const [index, { failed, exitCode }] of results.entries()) {
	if (failed) console.log(`Job ${index + 1} failed with exit code ${exitCode}`);
}
