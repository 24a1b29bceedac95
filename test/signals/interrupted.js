// For a runtime's own test runner: a test that is interrupted while its child runs. It prints the child's pid.
import { run } from 'polyspawn';

const test = globalThis.Deno?.test ?? (await import('bun:test')).test;

test('is interrupted', async () => {
	const child = run('sleep', ['600']);
	await run('sh', ['-c', `echo pid ${child.pid}; kill -INT $PPID`], { stdout: 'inherit', cleanup: false });
	await child;
});
