import { assert, test } from '#harness';

function* upper(line) {
	yield line.toUpperCase();
}

function* bracket(line) {
	yield `[${line}]`;
}

function* twice(line) {
	yield line;
	yield line;
}

function* unlessB(line) {
	if (line !== 'b') yield line;
}

function* end() {
	yield 'end';
}

function* hexBytes(chunk) {
	for (const byte of chunk) yield `${byte.toString(16)} `;
}

function* asBytes(line) {
	yield Uint8Array.from(line, (character) => character.charCodeAt(0));
}

const asAsync = (generate) =>
	generate &&
	async function* (chunk) {
		yield* generate(await chunk);
	};

/** The transforms, the text that goes in, and the text that comes out. */
const table = {
	'maps each line': [[{ transform: bracket }], 'a\n\né\n', '[a]\n[]\n[é]\n'],
	'sees a last line that has no newline': [[{ transform: bracket }], 'a\nb', '[a]\n[b]\n'],
	'keeps CRLF out of the line, and puts it back': [[{ transform: bracket }], 'a\r\nb\r\n', '[a]\r\n[b]\r\n'],
	'is not called for no text': [[{ transform: bracket }], '', ''],
	'drops a line by not yielding': [[{ transform: unlessB }], 'a\nb\nc\n', 'a\nc\n'],
	'makes a line of each yield': [[{ transform: twice }], 'a\n', 'a\na\n'],
	'may yield bytes': [[{ transform: asBytes }], 'a\nb\n', 'a\nb\n'],
	'with preserveNewlines, sees newlines and adds none': [
		[{ transform: bracket, preserveNewlines: true }],
		'a\r\nb',
		'[a\r\n][b]',
	],
	'with binary, sees bytes and adds no newline': [[{ transform: hexBytes, binary: true }], 'é\n', 'c3 a9 a '],
	'runs final last': [[{ transform: upper, final: end }], 'a\nb', 'A\nB\nend\n'],
	'runs final even for no text': [[{ transform: upper, final: end }], '', 'end\n'],
	'chains in the order given': [[{ transform: twice, final: end }, { transform: upper }], 'a\n', 'A\nA\nEND\n'],
	'chains text into binary': [[{ transform: upper }, { transform: hexBytes, binary: true }], 'a\n', '41 a '],
};

for (const [name, [transforms, input, expected]] of Object.entries(table)) {
	test(`a generator ${name}`, async ({ run, fixture }) => {
		const asynchronous = transforms.map((each) => ({
			...each,
			transform: asAsync(each.transform),
			final: asAsync(each.final),
		}));
		for (const chain of [transforms, asynchronous]) {
			for (const option of ['stdin', 'stdout']) {
				const { stdout } = await run(...fixture('cat'), { input, [option]: chain, stripFinalNewline: false });
				assert.is(stdout, expected, `On ${option}`);
			}
		}
	});

	test(`in a synchronous run, a generator ${name}`, ['sync'], ({ runSync, fixture }) => {
		for (const option of ['stdin', 'stdout']) {
			const { stdout } = runSync(...fixture('cat'), { input, [option]: transforms, stripFinalNewline: false });
			assert.is(stdout, expected, `On ${option}`);
		}
	});
}

test('every consumer sees the transformed output', async ({ run, fixture, files, path, collect, has }) => {
	const subprocess = run(...fixture('out:a\n'), { stdout: [{ file: path('log') }, upper], all: true });
	const [lines, piped] = await Promise.all([collect(subprocess), subprocess.pipe(...fixture('cat'))]);
	assert.equal([lines, piped.stdout, files.read('log')], [['A'], 'A', 'A\n']);
	has(await subprocess, { stdout: 'A', all: 'A' });
});

test('one generator serves both outputs, with their lines kept apart', async ({ run, fixture, has }) => {
	const result = await run(...fixture('out:a', 'err:b', 'out:c', 'err:d'), { stdout: bracket, stderr: bracket });
	has(result, { stdout: '[ac]', stderr: '[bd]' });
});

test('what is written to subprocess.stdin is transformed', async ({ run, fixture }) => {
	const subprocess = run(...fixture('cat'), { stdin: { transform: bracket, final: end } });
	subprocess.stdin.write('a');
	subprocess.stdin.end('b\nc');
	assert.is((await subprocess).stdout, '[ab]\n[c]\nend');
});

test('descriptors 3 and up take transforms', ['extraDescriptors', 'posix'], async ({ run, sh }) => {
	const stdio = ['pipe', 'pipe', 'pipe', [['a\n'], upper], bracket];
	assert.is((await run(...sh('cat <&3 >&4'), { stdio })).stdio[4], '[A]');
});

test('a slow generator keeps the order, and the result waits for it', async ({ run, fixture, delay }) => {
	async function* slow(line) {
		yield await delay(Number(line)).then(() => line);
	}
	assert.equal((await run(...fixture('out:30\n0\n10'), { stdout: slow, lines: true })).stdout, ['30', '0', '10']);
});

test('a binary encoding gives generators bytes', async ({ run, fixture, bytes }) => {
	assert.equal((await run(...fixture('hex:ff0a'), { stdout: hexBytes, encoding: 'buffer' })).stdout, bytes('ff a '));
});

function* parse(line) {
	yield JSON.parse(line);
}

function* stringify(value) {
	yield `${JSON.stringify(value)}\n`;
}

const objects = { transform: parse, objectMode: true };

test('objectMode makes the output an array of values, falsy ones too', async ({ run, fixture, collect }) => {
	const subprocess = run(...fixture('out:{"a":1}\n0\nfalse\n""\n[1]'), { stdout: objects });
	const expected = [{ a: 1 }, 0, false, '', [1]];
	assert.equal([await collect(subprocess), (await subprocess).stdout], [expected, expected]);
});

test('objectMode lets the input be values', async ({ run, fixture }) => {
	const stdin = [[{ a: 1 }, 0], { transform: stringify, objectMode: true }];
	assert.is((await run(...fixture('cat'), { stdin })).stdout, '{"a":1}\n0');
});

test('objects pass along a chain until objectMode is false', async ({ run, fixture }) => {
	const command = fixture('out:[ 1 ]');
	assert.equal((await run(...command, { stdout: [objects, twice] })).stdout, [[1], [1]]);
	assert.is((await run(...command, { stdout: [objects, { transform: stringify, objectMode: false }] })).stdout, '[1]');
});

test('objects are piped between subprocesses', async ({ run, fixture }) => {
	const source = run(...fixture('out:[ 1 ]\n[ 2 ]'), { stdout: objects });
	const { stdout } = await source.pipe(...fixture('cat'), { stdin: { transform: stringify, objectMode: true } });
	assert.is(stdout, '[1]\n[2]');
});

for (const option of ['stdin', 'stdout']) {
	test(`a generator that throws on ${option} fails the run with that cause`, async ({ run, fixture, rejects }) => {
		const cause = new Error('The generator broke.');
		function* broken(line) {
			if (line !== 'a') throw cause;
			yield line;
		}
		for (const value of [broken, asAsync(broken), { transform: twice, final: broken }]) {
			assert.is((await rejects(run(...fixture('cat'), { input: 'a\nb\n', [option]: value }))).cause, cause);
		}
	});
}

for (const [value, objectMode] of [
	[42, false],
	[undefined, false],
	[null, true],
]) {
	test(`yielding ${value} with objectMode: ${objectMode} fails the run`, async ({ run, fixture, rejects }) => {
		function* transform() {
			yield value;
		}
		await rejects(run(...fixture('out:a'), { stdout: { transform, objectMode } }), /transform of `stdout`/);
	});
}

test('a generator that throws stops a child that writes for ever', ['posix'], async ({ run, rejects, isAlive }) => {
	const subprocess = run('yes', { stdout: objects });
	assert.is((await rejects(subprocess)).cause.name, 'SyntaxError');
	assert.not(isAlive(subprocess.pid));
});

test('maxBuffer stops a generator that yields for ever', async ({ run, fixture, rejects }) => {
	function* stdout(line) {
		for (;;) yield line;
	}
	await rejects(run(...fixture('out:a\n'), { stdout, maxBuffer: 5 }), { isMaxBuffer: true, stdout: 'a\na\na' });
});

test('a timeout stops a generator that yields for ever', async ({ run, fixture, rejects }) => {
	async function* stdout(line) {
		for (;;) yield line;
	}
	await rejects(run(...fixture('out:a\n', 'hang'), { stdout, buffer: false, timeout: 100 }), { timedOut: true });
});
