import { assert, test } from '#harness';

async function firstLine(subprocess) {
	for await (const line of subprocess.iterable({ killOnBreak: true })) return line;
}

test('killOnBreak ends a quiet subprocess, which is no failure', async ({ run, fixture, has }) => {
	const subprocess = run(...fixture('out:a\n', 'hang'));
	assert.is(await firstLine(subprocess), 'a');
	has(await subprocess, { failed: false, isTerminated: true, stdout: 'a' });
});

test('it ends every command of a pipeline', async ({ run, fixture, isAlive }) => {
	const source = run(...fixture('out:a\n', 'hang'));
	assert.is(await firstLine(source.pipe(...fixture('cat')).pipe(...fixture('cat'))), 'a');
	assert.not.ok(isAlive(source.pid));
});

test(
	"it uses force if need be, and the loop's own error is the one thrown",
	['posix'],
	async ({ run, sh, rejects }) => {
		const subprocess = run(...sh("trap '' TERM; echo a; exec sleep 600"), { forceKillAfterDelay: 20 });
		const loop = async () => {
			for await (const _ of subprocess.iterable({ killOnBreak: true })) throw new Error('Mine.');
		};
		await rejects(loop(), 'Mine.');
		assert.is((await subprocess).signal, 'SIGKILL');
	},
);

test('it excuses no failure that came first, and none of a loop that ran to its end', async ({
	run,
	fixture,
	rejects,
	collect,
}) => {
	const failed = run(...fixture('out:a\nb\n', 'exit:2'));
	await rejects(failed);
	await rejects(firstLine(failed), { exitCode: 2 });
	await rejects(collect(run(...fixture('out:a\n', 'exit:2')).iterable({ killOnBreak: true })), { exitCode: 2 });
});
