import { test } from '#harness';
import { expect, testBothWays } from './_direct.js';

// Nothing is remembered from one run to the next, or from when the runtime started.

testBothWays('each child gets the variables of that moment', ['control:setEnv'], async (context) => {
	const { printed, fixture, host, controls } = context;
	const changes = { env: { inherit: true, variables: { OTHER: 'a' } } };
	for (const value of ['first', 'second', undefined]) {
		controls.setEnv('CHANGING', value);
		const seen = [await printed(fixture('env:CHANGING')), await printed(fixture('env:CHANGING'), changes)];
		expect(seen, Array(2).fill(`${value ?? '(unset)'}\n`), 'The child got an earlier copy of the environment.');
		expect(host.getEnv('CHANGING'), value, 'host.getEnv() reads an earlier copy of the environment.');
	}
});

testBothWays('each child starts in the directory of that moment', ['control:chdir'], async (context) => {
	const { printed, fixture, host, controls, files } = context;
	const home = host.cwd();
	try {
		for (const name of ['first', 'second']) {
			const folder = await files.makeFolder(name);
			controls.chdir(folder);
			expect(await printed(fixture('cwd')), `${folder}\n`, 'The child started in an earlier directory.');
			expect(host.cwd(), folder, 'host.cwd() gives an earlier directory.');
		}
	} finally {
		controls.chdir(home);
	}
});

testBothWays("one run's cwd and variables reach neither the next nor this process", [], async (context) => {
	const { printed, fixture, host, folder } = context;
	const home = host.cwd();
	await printed(fixture(), { cwd: folder, env: { inherit: true, variables: { ONCE: 'a', NO_COLOR: undefined } } });
	const own = [host.cwd(), host.getEnv('ONCE') ?? '(unset)', host.getEnv('NO_COLOR')];
	expect(own, [home, '(unset)', '1'], 'The request was applied to this process.');
	for (const env of [undefined, { inherit: true, variables: { OTHER: 'a' } }]) {
		const next = await printed(fixture('cwd', 'env:ONCE', 'env:NO_COLOR'), { env });
		expect(next, `${home}\n(unset)\n1\n`, 'The request was applied to the next run too.');
	}
});

testBothWays('a name is looked up anew for each run', ['posix'], async ({ printed, files }) => {
	const [early, late] = [await files.makeFolder('early'), await files.makeFolder('late')];
	const env = { inherit: true, variables: { PATH: `${early}:${late}` } };
	for (const name of ['late', 'early']) {
		await files.writeExecutable(`${name}/tool`, `#!/bin/sh\necho ${name}\n`);
		expect(await printed(['tool', []], { env }), `${name}\n`, 'The place of a program was remembered.');
	}
});

test('files are looked at anew for each call', ({ host, files, folder, path, text }) => {
	const look = () => [host.files.stat(path('file')) !== undefined, host.files.list(folder).length];
	expect(look(), [false, 0], 'The folder should be empty.');
	for (const content of ['first', 'other']) {
		expect(text(host.files.read(files.write('file', content))), content, 'files.read() remembers a file.');
		expect(look(), [true, 1], 'files.stat() or files.list() remembers what was there.');
	}
});
