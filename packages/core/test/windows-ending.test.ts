import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { TASKKILL, windowsWith } from './windows-machine.ts';

const FILES = { 'C:\\bin\\node.exe': 'MZ', 'C:\\bin\\npm.cmd': '' };
const SIGKILL = 9;

/** Signals a command, which then exits with `code`. */
async function end(file: string, options: object, code = 1, taskkillCode = 0) {
	const { run, requests, signals, exit } = windowsWith(FILES, {}, taskkillCode);
	const subprocess = run(file, { ...options, stdio: 'ignore', reject: false });
	subprocess.kill('SIGHUP');
	exit({ code });
	const { signal, exitCode } = await subprocess;
	return { signal, exitCode, signals, tools: requests.slice(1).map((request) => [request.file, ...request.args]) };
}

test('any signal terminates the process alone, and is reported as the cause', async () => {
	assert.equal(await end('node', {}), { signal: 'SIGHUP', exitCode: undefined, signals: [SIGKILL], tools: [] });
});

test('a process that had already exited keeps its own code', async () => {
	assert.equal(await end('node', {}, 7), { signal: undefined, exitCode: 7, signals: [SIGKILL], tools: [] });
});

test('killDescendants, a shell, a batch file and merged output each end the tree', async () => {
	const calls = [
		['node', { killDescendants: true }],
		['node', { shell: true }],
		['npm', {}],
	] as const;
	for (const [file, options] of calls) {
		assert.equal((await end(file, options)).tools, [[TASKKILL, '/F', '/T', '/PID', '1234']]);
	}
	assert.is(windowsWith(FILES).requestFor('node', [], { stderr: 'stdout' }).windowsTaskkill, TASKKILL);
});

test('when taskkill fails, the process itself is still ended', async () => {
	const { signal, signals } = await end('npm', {}, 1, 128);
	assert.equal([signal, signals], ['SIGHUP', [SIGKILL]]);
});

test('no pid is given to taskkill once its exit has been seen', async () => {
	const { run, requests, exit } = windowsWith(FILES);
	const subprocess = run('npm', { stdio: 'ignore' });
	exit({ code: 0 });
	await subprocess;
	assert.equal([subprocess.kill(), requests.length], [false, 1]);
});

test.run();
