import { assert, fileNeeds, test } from '#harness';
import { watchApi } from '../_watched-api.js';

fileNeeds('posix');

/** Starts a child that prints twice and then hangs, and lets go of it. */
async function parent({ run, sh, print, data: { options, isLate } }) {
	const child = run(...sh('echo a; sleep 0.05; echo b; exec sleep 600'), options);
	if (isLate) await child.waitFor('a');
	child.unref();
	print(child.pid);
	// The second line comes after the call.
	setTimeout(() => {}, 200);
}

for (const [name, options, isLate, ...needs] of [
	['with no pipes', { stdio: 'ignore' }, false],
	['with pipes and a timeout', { timeout: 600_000 }, false],
	['whose output is being read', {}, true],
	['with a channel', { ipc: true }, false, 'ipc'],
]) {
	test(`this process exits before a detached child ${name}`, ['unref', 'detached', ...needs], async (context) => {
		const { stdout } = await context.run(
			...context.script(parent, { options: { ...options, detached: true }, isLate }),
		);
		assert.ok(context.isAlive(Number(stdout)));
		context.host.kill(Number(stdout), 9);
	});
}

for (const cleanup of [true, 'always']) {
	test(`cleanup: ${cleanup} still ends it`, ['unref', 'host:onExit', 'detached'], async (context) => {
		const { stdout } = await context.run(...context.script(parent, { options: { cleanup } }));
		await context.waitUntilGone(Number(stdout));
	});
}

test('while this process lives, the result is whole', ['unref'], async ({ run, fixture, delay }) => {
	const subprocess = run(...fixture('out:a\n', 'sleep:0.05', 'out:b'));
	await subprocess.waitFor('a');
	subprocess.unref();
	let result;
	subprocess.then((settled) => {
		result = settled;
	});
	while (!result) await delay(10);
	assert.is(result.stdout, 'a\nb');
});

test('without the capability it is refused, and the run goes on', async (context) => {
	const subprocess = watchApi(context, { unref: false }).run(...context.fixture('out:a'));
	context.refuses(() => subprocess.unref(), 'unref');
	assert.is((await subprocess).stdout, 'a');
});
