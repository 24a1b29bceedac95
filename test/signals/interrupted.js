// For a runtime's own test runner: a test that is interrupted while its child runs.
import { writeFileSync } from 'node:fs';
import { run } from 'polyspawn';

const test = globalThis.Deno?.test ?? (await import('bun:test')).test;

test('is interrupted', async () => {
	const child = run('sleep', ['600']);
	// Deno drops what a test has printed last.
	writeFileSync(process.env.PID_FILE, String(child.pid));
	process.kill(process.pid, 'SIGINT');
	await child;
});
