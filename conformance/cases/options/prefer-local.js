import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix');

async function install({ files }, project, name) {
	await files.makeFolder(`${project}/node_modules/.bin`);
	await files.writeExecutable(`${project}/node_modules/.bin/${name}`, `#!/bin/sh\necho ${project}`);
}

test('a local program is not found by default', async (context) => {
	await install(context, 'app', 'local-tool');
	await context.rejects(context.run('local-tool', { cwd: context.path('app') }), { code: 'ENOENT' });
});

test('a local program wins over one on PATH', async (context) => {
	await install(context, 'app', 'uname');
	assert.is((await context.run('uname', { cwd: context.path('app'), preferLocal: true })).stdout, 'app');
});

test('the nearest folder wins, and its parents are searched too', async (context) => {
	await install(context, 'app', 'outer');
	await install(context, 'app', 'both');
	await install(context, 'app/part', 'both');
	const run = context.run({ cwd: context.path('app/part'), preferLocal: true });
	assert.is((await run`both`).stdout, 'app/part');
	assert.is((await run`outer`).stdout, 'app');
});

test('localDir is searched instead of cwd', async (context) => {
	await install(context, 'app', 'local-tool');
	await install(context, 'other', 'local-tool');
	const options = { cwd: context.path('app'), localDir: context.path('other'), preferLocal: true };
	assert.is((await context.run('local-tool', options)).stdout, 'other');
});

test('the child finds local programs too, and the rest of PATH', async (context) => {
	await install(context, 'app', 'local-tool');
	const options = { cwd: context.path('app'), preferLocal: true };
	assert.is((await context.run(...context.sh('local-tool | cat'), options)).stdout, 'app');
});
