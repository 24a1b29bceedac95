import { assert, test } from '#harness';

test('text(), json(), lines() and bytes() give stdout in their form', async ({ run, fixture }) => {
	for (const options of [{}, { lines: true }, { encoding: 'buffer' }]) {
		const subprocess = run(...fixture('out:["é",\n2]\n', 'err:noise'), options);
		const forms = await Promise.all(['text', 'json', 'lines', 'bytes'].map((method) => subprocess[method]()));
		assert.equal(forms.slice(0, 3), ['["é",\n2]', ['é', 2], ['["é",', '2]']]);
		assert.equal(forms[3], new Uint8Array([91, 34, 195, 169, 34, 44, 10, 50, 93, 10]));
	}
});

test('bytes() is exact for what is not text, whatever the encoding', async ({ run, fixture }) => {
	for (const encoding of ['utf8', 'utf16le', 'hex', 'latin1']) {
		assert.equal(
			[...(await run(...fixture('hex:efbbbfff00e20d0ae2'), { encoding }).bytes())],
			[239, 187, 191, 255, 0, 226, 13, 10, 226],
		);
	}
});

test('they are on a pipe, and reject as it does', async ({ run, fixture, rejects }) => {
	assert.equal(
		await run(...fixture('out:{"a":1}'))
			.pipe(...fixture('cat'))
			.json(),
		{ a: 1 },
	);
	await rejects(
		run(...fixture('out:a', 'exit:2'))
			.pipe(...fixture('cat'))
			.text(),
		{ exitCode: 2 },
	);
	assert.equal(await run(...fixture('out:a', 'exit:2'), { reject: false }).lines(), ['a']);
});

test('with no output there is no line, and a byte-order mark is no fault', async ({ run, fixture }) => {
	assert.equal([await run(...fixture()).lines(), await run(...fixture('hex:efbbbf31')).json()], [[], 1]);
});

test('bad JSON names the command and shows where', async ({ run, fixture, rejects }) => {
	const faults = [
		['{\n  "a": tru\n}', /goes wrong, at line 2, column 8:\n {2}"a": tru\n {7}\^$/],
		['warning\n{}', /line 1, column 1:\nwarning\n\^$/],
		['[1, 2,]', /column 7:/],
		['{"a": [1, {}], }', /column 16:/],
		['{}\n{}', /line 2, column 1:/],
		['["a\tb"]', /column 4:/],
		['{"a": [1\n', /ends too soon, at line 1, column 9:/],
		['', /printed nothing/],
	];
	for (const [output, message] of faults) {
		const error = await rejects(run(...fixture(`out:${output}`)).json(), {
			name: 'SyntaxError',
			code: 'ERR_INVALID_JSON',
			message,
		});
		assert.match(error.message, /is not JSON: .*fixture/);
	}
});

test('a secret beside the fault is masked', async ({ run, fixture, rejects }) => {
	const secret = `Zq9w${'k'.repeat(60)}Jk4v`;
	const { message } = await rejects(run(...fixture(`out:["${secret}" ${secret}`), { redact: [secret] }).json());
	assert.not.match(message, /kkkk|Zq9w|Jk4v/);
});

test("a URL's password, and a secret with a colour in it, are masked wherever the excerpt is cut", async (context) => {
	const url = `https://bot:Zq9w${'k'.repeat(60)}Jk4v@example.com/a`;
	for (const output of [url, `{"url":"${url}",}`, `["${url}`, 'Zq9w\u001b[31mJk4v']) {
		const { message } = await context.rejects(
			context.run(...context.fixture('cat'), { input: output, redact: ['Zq9wJk4v'] }).json(),
		);
		assert.not.match(message, /kkkk|Zq9w|Jk4v/);
	}
});

test("a URL's password is masked where maxBuffer cuts it, and a port is not", async ({ run, fixture, rejects }) => {
	const cut = (input) => rejects(run(...fixture('cat'), { input, maxBuffer: 20 }));
	assert.match((await cut('https://bot:Zq9wkkkkJk4v@example.com')).message, /\nhttps:\/\/bot:\*\*\*$/);
	assert.match((await cut('http://localhost:3000/index')).message, /\nhttp:\/\/localhost:300$/);
});

test('after a refusal, the failure of the run is no unhandled rejection', async ({
	run,
	fixture,
	rejects,
	collect,
}) => {
	const subprocess = run(...fixture('exit:2'), { stdout: 'ignore', stderr: 'pipe' });
	await rejects(subprocess.text(), { name: 'TypeError' });
	await collect(subprocess.stderr);
	await run(...fixture());
});

test('stdout that is not captured is refused, with the reason', async ({ run, fixture, rejects }) => {
	for (const [options, message] of [
		[{ buffer: false }, /`buffer` is false/],
		[{ stdout: 'ignore' }, /not a pipe/],
	]) {
		const subprocess = run(...fixture('out:a'), options);
		await rejects(subprocess.text(), { name: 'TypeError', message });
		await subprocess;
	}
});
