import { assert, test } from '#harness';
import { watchApi } from '../_watched-api.js';

const wrongValues = {
	cwd: [1, {}],
	env: ['A=b', { A: 'a\0b' }],
	extendEnv: ['no'],
	preferLocal: ['yes'],
	localDir: [1],
	shell: [1],
	input: [1, {}],
	inputFile: [1],
	stdin: ['piped'],
	stdout: ['piped', true],
	stderr: ['piped'],
	all: ['yes'],
	encoding: [1],
	stripFinalNewline: ['no'],
	lines: ['yes'],
	maxBuffer: [-1, '1', Number.NaN],
	buffer: ['no'],
	reject: ['no'],
	timeout: [-1, '1', Number.NaN],
	cancelSignal: [true, {}],
	killSignal: ['SIGNOPE', 0, 1.5, {}],
	forceKillAfterDelay: [-1, '1', Number.NaN],
	detached: ['yes'],
	cleanup: ['sometimes'],
	argv0: [1],
	uid: ['root', 1.5],
	gid: ['root', 1.5],
};

for (const [option, values] of Object.entries(wrongValues)) {
	test(`a wrong ${option} throws a TypeError that names it, and spawns nothing`, (context) => {
		const { run, requests } = watchApi(context);
		for (const value of values) {
			const expected = { name: 'TypeError', message: new RegExp(option) };
			context.throws(() => run(...context.fixture(), { [option]: value }), expected);
		}
		assert.equal(requests, []);
	});
}

test('the error says what is accepted', ({ run, fixture, throws }) => {
	throws(() => run(...fixture(), { timeout: 'soon' }), /number|milliseconds/);
	throws(() => run(...fixture(), { stdout: 'piped' }), /inherit/);
});

test('an unknown encoding is refused, and the known ones are listed', ['host:createDecoder'], (context) => {
	const { run, fixture, throws } = context;
	throws(() => run(...fixture(), { encoding: 'no-such-encoding' }), { name: 'TypeError', message: /encoding.*utf8/ });
});

test('an unknown option is refused by name', ({ run, fixture, throws }) => {
	throws(() => run(...fixture(), { timeOut: 1 }), { name: 'TypeError', message: /timeOut/ });
});

test('an option set to undefined takes its default', async ({ run, fixture }) => {
	const options = Object.fromEntries(Object.keys(wrongValues).map((option) => [option, undefined]));
	assert.is((await run(...fixture('out:a\n'), options)).stdout, 'a');
});

test('the program must be a path or a name', ({ run, throws }) => {
	for (const file of [undefined, null, 1, true, '']) throws(() => run(file), { name: 'TypeError' });
});

test('the arguments must be an array of text', ({ run, throws }) => {
	for (const args of ['--flag', [{}], [['nested']]]) {
		throws(() => run('program', args), { name: 'TypeError', message: /argument/i });
	}
});

test('the options must be an object', ({ run, throws }) => {
	throws(() => run('program', [], 'quiet'), { name: 'TypeError', message: /options/i });
});

test('a NUL in the program, an argument or cwd is refused, never truncated', (context) => {
	const { run, requests } = watchApi(context);
	const expected = { name: 'TypeError', message: /NUL|null/ };
	context.throws(() => run('a\0b'), expected);
	context.throws(() => run(...context.fixture('out:a\0b')), expected);
	context.throws(() => run(...context.fixture(), { cwd: 'a\0b' }), expected);
	assert.equal(requests, []);
});

test('a wrong option throws even with reject: false', ({ run, fixture, throws }) => {
	throws(() => run(...fixture(), { reject: false, timeout: -1 }), { name: 'TypeError' });
});

test('a synchronous run checks its options alike', ['sync'], (context) => {
	const { runSync, requests } = watchApi(context);
	context.throws(() => runSync(...context.fixture(), { timeout: -1 }), { name: 'TypeError', message: /timeout/ });
	assert.equal(requests, []);
});

test('runScript refuses a runtime in place of the script', ['host:scriptRunner'], (context) => {
	const { runScript, requests } = watchApi(context);
	for (const runtime of ['node', context.host.scriptRunner().file]) {
		context.throws(() => runScript(runtime, ['main.js']), { name: 'TypeError', message: /must be the script/ });
	}
	assert.equal(requests, []);
});
