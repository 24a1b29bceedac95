import { assert, test } from '#harness';

/** Cuts the output at every byte, which no pipe can be relied on to do. */
const byteByByte = {
	binary: true,
	*transform(chunk) {
		for (const byte of chunk) yield Uint8Array.of(byte);
	},
};

function* bracket(line) {
	yield `[${line}]`;
}

/** Two lines, the first ended by CRLF. */
const texts = [
	['utf8', [], 'c3a9e282ac0d0af09f9880', ['é€', '😀']],
	['utf16le', [], 'e9000a010d000a003dd800de', ['éĊ', '😀']],
	['gbk', ['encoding:gbk'], 'd6d0cec40d0ac4e3', ['中文', '你']],
	['shift_jis', ['encoding:shift_jis'], '93fa967b0d0a955c', ['日本', '表']],
	['windows-1252', ['encoding:windows-1252'], '80e90d0a9394', ['€é', '“”']],
];

for (const [encoding, needs, hex, lines] of texts) {
	test(`${encoding} is decoded and split, whole or cut at every byte`, needs, async ({ run, fixture, collect }) => {
		for (const stdout of ['pipe', byteByByte]) {
			const subprocess = run(...fixture(`hex:${hex}`), { encoding, stdout });
			assert.equal([await collect(subprocess), (await subprocess).stdout], [lines, lines.join('\r\n')]);
			assert.equal((await run(...fixture(`hex:${hex}`), { encoding, stdout, lines: true })).stdout, lines);
		}
	});

	test(`${encoding} passes through generators as text`, needs, async ({ run, fixture }) => {
		const { stdout } = await run(...fixture(`hex:${hex}`), { encoding, stdout: [byteByByte, bracket, bracket] });
		assert.is(stdout, lines.map((line) => `[[${line}]]`).join('\r\n'));
	});

	test(`${encoding} is decoded by a synchronous run`, [...needs, 'sync'], ({ runSync, fixture }) => {
		assert.equal(runSync(...fixture(`hex:${hex}`), { encoding, lines: true }).stdout, lines);
	});
}

for (const [encoding, expected] of Object.entries({ base64: '+/8KQQ==', base64url: '-_8KQQ', latin1: 'ûÿ\nA' })) {
	test(`${encoding} does not depend on the chunks, and has no lines`, async ({ run, fixture }) => {
		assert.is((await run(...fixture('hex:fbff0a41'), { encoding, stdout: byteByByte, lines: true })).stdout, expected);
	});
}

test('a byte order mark is kept, and broken bytes are replaced alike in any chunks', async ({ run, fixture }) => {
	for (const stdout of ['pipe', byteByByte]) {
		assert.is((await run(...fixture('hex:efbbbf61e28262f09f'), { stdout })).stdout, '\uFEFFa\uFFFDb\uFFFD');
	}
});

test('files and pipes get the bytes, whatever the encoding', async ({ run, fixture, files, path }) => {
	const source = run(...fixture('hex:ff000d0a'), { encoding: 'utf16le', lines: true, stdout: { file: path('log') } });
	assert.is((await source.pipe(...fixture('cat'), { encoding: 'hex' })).stdout, 'ff000d0a');
	assert.equal([...files.readBytes('log')], [0xff, 0, 13, 10]);
});

test('an unknown encoding is refused by name', ({ run, fixture, throws }) => {
	throws(() => run(...fixture(), { encoding: 'klingon' }), 'klingon');
});

/** Runs the steps, each only once the output of the one before has arrived. */
function inTurn({ run, fixture, files, path }, steps, options) {
	let arrivals = 0;
	const announce = {
		binary: true,
		*transform(chunk) {
			yield chunk;
			files.write(`arrived-${arrivals++}`);
		},
	};
	const gated = steps.flatMap((step, index) => [step, `await:${path(`arrived-${index}`)}`]);
	return run(...fixture(...gated), { all: true, stdout: announce, stderr: announce, ...options });
}

test('in all, stderr never lands inside a character', async (context) => {
	const subprocess = inTurn(context, ['hex:61e282', 'err:!', 'hex:ac']);
	for (const reader of [subprocess.all, subprocess.iterable({ from: 'all', binary: true })]) {
		assert.is(context.text(await context.collect(reader)), 'a!€');
	}
	context.has(await subprocess, { all: 'a!€', stdout: 'a€' });
});

test('in all, stderr never lands inside a CRLF', async (context) => {
	const { all } = await inTurn(context, ['out:a\r', 'err:!', 'out:\nb'], { lines: true });
	assert.equal(all, ['a!', 'b']);
});

const delimited = [
	['\0', '61000062630a00', ['a', '', 'bc\n']],
	['\r', '31250d0a32250d', ['1%', '\n2%']],
	['\n', '610d0a62', ['a\r', 'b']],
	['--', '612d622d2d2d632d', ['a-b', '-c-']],
	['€', '61e282ac62', ['a', 'b']],
];

for (const [delimiter, hex, expected] of delimited) {
	test(`delimiter: ${JSON.stringify(delimiter)} splits lines and iteration`, async ({ run, fixture, collect }) => {
		for (const stdout of ['pipe', byteByByte]) {
			const subprocess = run(...fixture(`hex:${hex}`), { delimiter, stdout, lines: true });
			assert.equal([await collect(subprocess), (await subprocess).stdout], [expected, expected]);
		}
	});
}

test('a delimiter is kept on request', async ({ run, fixture, collect }) => {
	const subprocess = run(...fixture('out:a,b'), { delimiter: ',', lines: true, stripFinalNewline: false });
	assert.equal(await collect(subprocess.iterable({ preserveNewlines: true })), ['a,', 'b']);
	assert.equal((await subprocess).stdout, ['a,', 'b']);
});

test('a line may be longer than any chunk', async ({ run, fixture, collect }) => {
	const lines = await collect(run(...fixture('fill:2000000', 'out:\r\nb')));
	assert.equal(
		lines.map(({ length }) => length),
		[2_000_000, 1],
	);
});

const objects = {
	objectMode: true,
	*transform(line) {
		yield { line };
	},
};

/** What maxBuffer counts, the options, the output, its size, and what is kept with one unit less. */
const limits = [
	['characters', {}, 'éé€', 3, 'éé'],
	['bytes', { encoding: 'buffer' }, 'aé', 3, Uint8Array.of(0x61, 0xc3)],
	['characters', { encoding: 'hex' }, 'ab', 4, '61'],
	['lines', { lines: true }, 'long\r\nlonger\nlongest\n', 3, ['long', 'longer']],
	['lines', { lines: true, delimiter: ';;', stdout: byteByByte }, 'a;b;;c;;d', 3, ['a;b', 'c']],
	['objects', { stdout: objects }, 'a\nb\n', 2, [{ line: 'a' }]],
	['characters', { stdout: bracket }, 'ab\n', 5, '[ab]'],
];

for (const [unit, options, output, size, kept] of limits) {
	test(`maxBuffer counts ${unit} with {${Object.keys(options)}}`, async ({ run, fixture, rejects, has }) => {
		has(await run(...fixture(`out:${output}`), { ...options, maxBuffer: size }), { isMaxBuffer: false });
		const expected = { isMaxBuffer: true, stdout: kept, shortMessage: new RegExp(`${size - 1} ${unit}`) };
		await rejects(run(...fixture(`out:${output}`), { ...options, maxBuffer: size - 1 }), expected);
	});
}

const perDescriptor = [
	[{ lines: { stdout: true } }, { stdout: ['ab'], stderr: 'cd' }],
	[{ lines: { all: true, stdout: false } }, { stdout: 'ab', stderr: ['cd'] }],
	[{ stripFinalNewline: { fd2: false } }, { stdout: 'ab', stderr: 'cd\n' }],
	[
		{ buffer: { stdout: false }, all: true },
		{ stdout: undefined, stderr: 'cd', all: 'cd' },
	],
	[{ maxBuffer: { stderr: 1 } }, { isMaxBuffer: true, stdout: 'ab', stderr: 'c' }],
	[
		{ maxBuffer: 1, buffer: false },
		{ failed: false, stdout: undefined },
	],
];

for (const [options, expected] of perDescriptor) {
	test(`each output follows ${JSON.stringify(options)}`, async ({ run, runSync, fixture, capabilities, has }) => {
		for (const method of capabilities.sync ? [run, runSync] : [run]) {
			has(await method(...fixture('out:ab\n', 'err:cd\n'), { ...options, reject: false }), expected);
		}
	});
}

test('fd3 has values of its own, which all leaves alone', ['extraDescriptors', 'posix'], async ({ run, sh }) => {
	const options = { stdio: ['pipe', 'pipe', 'pipe', 'pipe'], lines: { all: true }, stripFinalNewline: { fd3: false } };
	assert.equal((await run(...sh('echo a; echo b >&3'), options)).stdio, [undefined, ['a'], [], 'b\n']);
});
