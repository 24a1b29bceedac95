import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix');

/** Writes a program that prints its own absolute path, in a new folder. */
async function install({ files, path }, folder, name = 'tool') {
	await files.makeFolder(folder);
	return files.writeExecutable(`${folder}/${name}`, `#!/bin/sh\necho '${path(`${folder}/${name}`)}'\n`);
}

/** Asserts that `which` gives `expected`, and that `run` starts the same program, or fails to start any. */
async function assertBoth({ which, run }, command, options, expected) {
	assert.is(which(command, options), expected);
	const { stdout, exitCode } = await run(command, { ...options, reject: false });
	assert.is(exitCode === undefined ? undefined : stdout, expected);
}

test('the first match on PATH wins', async (context) => {
	const { path } = context;
	const [first, second] = [await install(context, 'a'), await install(context, 'b')];
	await assertBoth(context, 'tool', { env: { PATH: `${path('absent')}:${path('a')}:${path('b')}` } }, first);
	await assertBoth(context, 'tool', { env: { PATH: `${path('b')}/:${path('a')}` } }, second);
	await assertBoth(context, 'tool', {}, undefined);
});

test('a folder, and a file that cannot be executed, are passed over', async (context) => {
	const { files, path } = context;
	await Promise.all([files.makeFolder('a/tool'), files.makeFolder('b')]);
	files.write('b/tool', '#!/bin/sh\n');
	const PATH = `${path('a')}:${path('b')}`;
	await assertBoth(context, 'tool', { env: { PATH: `${PATH}:${path('c')}` } }, await install(context, 'c'));
	await assertBoth(context, 'tool', { env: { PATH } }, undefined);
});

test('relative paths, and relative folders on PATH, start from cwd', async (context) => {
	const tool = await install(context, 'bin');
	const cwd = context.folder;
	await assertBoth(context, './bin/../bin/tool', { cwd }, tool);
	await assertBoth(context, tool, {}, tool);
	await assertBoth(context, 'tool', { cwd, env: { PATH: 'bin' } }, tool);
	await assertBoth(context, 'tool', { cwd: context.path('bin') }, undefined);
	await assertBoth(context, 'bin/tool', { env: { PATH: cwd } }, undefined);
});

test('preferLocal looks in node_modules/.bin, from localDir or cwd upwards, before PATH', async (context) => {
	const { files, path } = context;
	const [global, local] = [await install(context, 'bin'), await install(context, 'project/node_modules/.bin')];
	const inside = await files.makeFolder('project/src');
	const env = { PATH: path('bin') };
	await assertBoth(context, 'tool', { env, cwd: inside }, global);
	await assertBoth(context, 'tool', { env, cwd: inside, preferLocal: true }, local);
	await assertBoth(context, 'tool', { env, localDir: inside, preferLocal: true }, local);
});

test("with no PATH, the system's folders are searched", ({ which }) => {
	assert.match(which('sh', { extendEnv: false }), /^(\/usr)?\/bin\/sh$/);
});

test('a link is found under its own name, unless it is broken', async (context) => {
	const { run, which, isExecutable, folder, path } = context;
	await run('ln', ['-s', await install(context, 'bin'), path('link')]);
	await run('ln', ['-s', path('absent'), path('broken')]);
	const options = { env: { PATH: folder } };
	assert.equal([which('link', options), which('broken', options)], [path('link'), undefined]);
	assert.equal([isExecutable(path('link')), isExecutable(path('broken'))], [true, false]);
});

test('isExecutable is true only of a file that can be run, and searches no PATH', async (context) => {
	const { isExecutable, files, folder, path } = context;
	assert.is(isExecutable(await install(context, 'bin')), true);
	for (const other of [files.write('plain'), folder, path('absent'), path('plain/below'), 'sh', '']) {
		assert.is(isExecutable(other), false, other);
	}
});

test('both take a file URL', ['global:URL'], ({ which, isExecutable }) => {
	assert.equal([which(new URL('file:///bin/sh')), isExecutable(new URL('file:///bin/sh'))], ['/bin/sh', true]);
});

test('wrong arguments throw, and an empty name is not found', ({ which, isExecutable, throws }) => {
	throws(() => which(42), { name: 'TypeError' });
	throws(() => which('sh', { cdw: '/' }), { name: 'TypeError', message: /cwd/ });
	throws(() => isExecutable(), { name: 'TypeError' });
	assert.is(which(''), undefined);
});
