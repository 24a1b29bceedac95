import { assert, test } from '#harness';

test('the child starts in cwd', async ({ run, fixture, files, has }) => {
	const cwd = await files.makeFolder('é and space');
	has(await run(...fixture('cwd'), { cwd }), { stdout: cwd, cwd });
});

test('the default is the current directory', async ({ run, fixture, host, has }) => {
	has(await run(...fixture('cwd')), { stdout: host.cwd(), cwd: host.cwd() });
});

test('a relative cwd is resolved against the current directory', async ({ run, fixture, folder, host, has }) => {
	const cwd = `./${folder.slice(host.cwd().length + 1)}/.`;
	has(await run(...fixture('cwd'), { cwd }), { stdout: folder, cwd: folder });
});

test('cwd may be a file URL', ['posix', 'global:URL'], async ({ run, fixture, files }) => {
	const cwd = await files.makeFolder('a b');
	assert.is((await run(...fixture('cwd'), { cwd: new URL(`file://${encodeURI(cwd)}`) })).stdout, cwd);
});

test('a synchronous child starts in cwd', ['sync'], ({ runSync, fixture, folder }) => {
	assert.is(runSync(...fixture('cwd'), { cwd: folder }).stdout, folder);
});
