import { assert, fileNeeds, test } from '#harness';
import { writeShim } from './_shim.js';

fileNeeds('windows');

test('every signal terminates, and is reported as the cause', async ({ run, fixture, rejects }) => {
	for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGQUIT', 'SIGKILL']) {
		const subprocess = run(...fixture('hang'));
		assert.is(subprocess.kill(signal), true);
		await rejects(subprocess, { signal, exitCode: undefined, isForcefullyTerminated: false });
	}
});

test('a synchronous timeout reports its killSignal', ['syncLimits'], ({ runSync, fixture, throws }) => {
	throws(() => runSync(...fixture('hang'), { timeout: 50, killSignal: 'SIGHUP' }), {
		timedOut: true,
		signal: 'SIGHUP',
	});
});

test('ending a batch file ends the program that it started', async (context) => {
	const { run, rejects, isAlive, host } = context;
	const subprocess = run(writeShim(context, 'shim.cmd', 'pid', 'hang'));
	const pid = Number(await subprocess.waitFor(/\d+\n/));
	subprocess.kill();
	await rejects(subprocess, { signal: 'SIGTERM' });
	const hasSurvived = isAlive(pid);
	if (hasSurvived) host.kill(pid, 9);
	assert.not.ok(hasSurvived, 'The program outlived its batch file.');
});
