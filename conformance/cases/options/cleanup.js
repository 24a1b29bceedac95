import { assert, fileNeeds, test } from '#harness';

fileNeeds('control:exit');

/** Runs a parent that starts a child with these options and exits. Resolves with the child's pid. */
async function abandon({ run, script }, options, ...steps) {
	const parent = script(
		({ run, fixture, print, controls, data }) => {
			print(run(...fixture(...data.steps), { ...data.options, stdio: 'ignore' }).pid);
			controls.exit(0);
		},
		{ options, steps },
	);
	return Number((await run(...parent)).stdout);
}

async function assertSurvives(context, options) {
	const { files, path, isAlive, waitUntil } = context;
	const pid = await abandon(context, options, `await:${path('go')}`, `touch:${path('survived')}`);
	files.write('go');
	await waitUntil(() => !isAlive(pid));
	assert.ok(files.exists('survived'), 'The child was ended with its parent.');
}

test('the child ends when this process exits', ['host:onExit'], async (context) => {
	await context.waitUntilGone(await abandon(context, {}, 'hang'));
});

test('cleanup: false lets the child outlive this process', ['posix'], (context) =>
	assertSurvives(context, { cleanup: false }),
);

test('a detached child outlives this process', ['detached'], (context) => assertSurvives(context, { detached: true }));
