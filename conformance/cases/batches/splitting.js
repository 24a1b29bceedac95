import { assert, test } from '#harness';

const names = (count) => Array.from({ length: count }, (_, index) => `folder/é ${index}/${'x'.repeat(200)}`);

test('a short list is one command, and an empty one is none', ({ splitArguments }) => {
	assert.equal(splitArguments('rm', ['a', 2]), [['rm', 'a', '2']]);
	assert.equal(splitArguments(['git', 'add'], new Set(['a'])), [['git', 'add', 'a']]);
	assert.equal(splitArguments('rm', []), []);
});

test(
	'a list that is too long is split into commands that run, in order',
	['posix'],
	async ({ run, runAll, splitArguments, sh, rejects }) => {
		const [file, fixed] = sh('echo $#');
		const list = names(32_000);
		await rejects(run(file, [...fixed, ...list]), { code: 'E2BIG' });
		const batches = splitArguments([file, ...fixed], list);
		assert.ok(batches.flatMap((batch) => batch.slice(fixed.length + 1)).every((name, index) => name === list[index]));
		assert.is(
			(await runAll(batches)).reduce((sum, { stdout }) => sum + Number(stdout), 0),
			list.length,
		);
	},
);

test('the environment and a small stack leave less room', ['linux', 'host:listEnv'], async ({ run, sh, script }) => {
	const [file, args] = script(async ({ run, sh, runAll, splitArguments, print }) => {
		print((await run(...sh('ulimit -s'))).stdout);
		const batches = splitArguments('true', Array(1500).fill('x'.repeat(400)));
		print((await runAll(batches)).length);
	});
	const env = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`FILL_${index}`, 'x'.repeat(3000)]));
	const [stack, count] = (await run(...sh('ulimit -S -s 2048; exec "$@"', file, ...args), { env, lines: true })).stdout;
	// A runtime may lift the limit as it starts.
	assert.ok(stack === '2048' ? Number(count) >= 3 : Number(count) === 1, `${count} commands, with a stack of ${stack}`);
});

test('an argument that fits in no command is named', ({ splitArguments, throws }) => {
	throws(() => splitArguments('rm', ['a', 'x'.repeat(3e6)]), {
		name: 'RangeError',
		code: 'E2BIG',
		message: /Argument 2/,
	});
	throws(() => splitArguments('rm', 'a'), { name: 'TypeError' });
	throws(() => splitArguments('rm', [undefined]), { name: 'TypeError' });
});
