import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { findRuntimes } from '../../scripts/runtimes.js';

const test = suite('cleanup, beyond what every runtime has');
const parent = fileURLToPath(new URL('parent.js', import.meta.url));
const interrupted = fileURLToPath(new URL('interrupted.js', import.meta.url));
const options = { encoding: 'utf8', timeout: 120_000, killSignal: 'SIGKILL' };

/** Each scenario of parent.js, how that parent has to end, and the runtimes that it is for. */
const SCENARIOS = [
	['two copies of the library', 'SIGTERM', 'node', 'deno', 'bun'],
	['a signal in the last moment of a run', 'SIGTERM', 'node', 'bun'],
	['Deno.exit()', 7, 'deno'],
	['a Deno listener added after the run', 7, 'deno'],
	['a Deno listener that removes itself', 7, 'deno'],
	['a Deno listener that was removed earlier', 'SIGTERM', 'deno'],
	['an error whose default is prevented', 7, 'deno'],
];

const isAlive = (pid) => /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout);

/** Gives the processes time to end, and returns those that had to be killed. */
async function killSurvivors(pids) {
	for (const end = Date.now() + 10_000; Date.now() < end && pids.some(isAlive); ) await setTimeout(20);
	const left = pids.filter(isAlive);
	for (const pid of left) process.kill(Number(pid), 'SIGKILL');
	return left;
}

for (const [scenario, ending, ...names] of SCENARIOS) {
	for (const { name, file, args } of findRuntimes().filter((runtime) => names.includes(runtime.name))) {
		if (!file || process.platform === 'win32') {
			console.log(`not run: ${scenario}, on ${name}`);
			continue;
		}
		test(`${scenario}, on ${name}`, async () => {
			const { status, signal, stdout, stderr } = spawnSync(file, [...args, parent, scenario], options);
			const left = await killSurvivors(stdout.split('\n').filter(Boolean));
			assert.equal({ ending: signal ?? status, stderr, left }, { ending, stderr: '', left: [] });
		});
	}
}

const RUNNERS = { deno: ['-L', 'info', 'test', '-A', '--no-check'], bun: ['test'] };

for (const { name, file } of findRuntimes().filter((runtime) => runtime.name in RUNNERS)) {
	const title = `SIGINT to \`${name} test\` leaves no child`;
	if (!file || process.platform === 'win32') {
		console.log(`not run: ${title}`);
		continue;
	}
	test(title, async () => {
		const folder = mkdtempSync(join(tmpdir(), 'polyspawn-signals-'));
		try {
			const env = { ...process.env, PID_FILE: join(folder, 'pid') };
			const { error } = spawnSync(file, [...RUNNERS[name], interrupted], { ...options, env });
			const left = await killSurvivors([readFileSync(env.PID_FILE, 'utf8')]);
			assert.equal({ error, left }, { error: undefined, left: [] });
		} finally {
			rmSync(folder, { recursive: true });
		}
	});
}

test.run();
