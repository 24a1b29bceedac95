import { assert, test } from '#harness';

// `encoding` and `delimiter` mean the same to every way of reading.

for (const encoding of ['utf8', 'utf16le', 'latin1', 'ascii', 'hex', 'base64', 'base64url']) {
	test(`output(), waitFor() and observe() give the text of stdout in ${encoding}`, async ({
		run,
		observe,
		fixture,
		collect,
	}) => {
		const command = fixture('hex:6361', 'sleep:0.02', 'hex:66e9fbff', 'sleep:0.02', 'hex:4100');
		const { stdout } = await run(...command, { encoding });
		const subprocess = run(...command, { encoding });
		const [chunks, match] = await Promise.all([collect(subprocess.output()), subprocess.waitFor(stdout)]);
		const observed = [];
		await new Promise((complete, error) =>
			observe(...command, { encoding }).subscribe({ next: (chunk) => observed.push(chunk), complete, error }),
		);
		const join = (pieces) => pieces.map(({ text }) => text).join('');
		assert.equal([join(chunks), match, join(observed)], [stdout, stdout, stdout]);
	});
}

test('transforms and the log split at the delimiter', async ({ run, fixture }) => {
	function* bracket(line) {
		yield `[${line}]`;
	}
	const logged = [];
	const verbose = (_line, { type, message }) => void (type === 'output' && logged.push(message));
	const options = { delimiter: '::', input: 'a b::c', stdin: bracket, stdout: bracket, lines: true, verbose };
	const { stdout } = await run(...fixture('cat'), options);
	assert.equal([stdout, logged], Array(2).fill(['[[a b]]', '[[c]]']));
});
