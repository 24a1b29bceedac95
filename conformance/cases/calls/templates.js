import { assert, test } from '#harness';

const argumentsOf = ({ stdout }) => stdout.split('\n').map((line) => line.slice(1, -1));

test('spaces, tabs and newlines separate arguments', async ({ run, fixture }) => {
	const result = await run`  ${fixture('args').flat()} a   b	c
		d `;
	assert.equal(argumentsOf(result), ['a', 'b', 'c', 'd']);
});

test('an interpolated string is one argument, whatever it holds', async ({ run, fixture }) => {
	const result = await run`${fixture('args').flat()} ${'a b'} ${''} ${'"c" $D; *'} ${'e\tf'}`;
	assert.equal(argumentsOf(result), ['a b', '', '"c" $D; *', 'e\tf']);
});

test('shell syntax in the template has no meaning', async ({ run, fixture }) => {
	const result = await run`${fixture('args').flat()} $HOME * && "a b" | >out`;
	assert.equal(argumentsOf(result), ['$HOME', '*', '&&', '"a', 'b"', '|', '>out']);
});

test('numbers are interpolated', async ({ run, fixture }) => {
	assert.equal(argumentsOf(await run`${fixture('args').flat()} ${0} ${-1.5}`), ['0', '-1.5']);
});

test('a value joins the text that touches it', async ({ run, fixture }) => {
	const result = await run`${fixture('args').flat()} --name=${'a b'} ${'c'}/d ${'e'}${'f'}`;
	assert.equal(argumentsOf(result), ['--name=a b', 'c/d', 'ef']);
});

test('an array gives one argument per item, and an empty one none', async ({ run, fixture }) => {
	const result = await run`${fixture('args').flat()} ${['a b', 2]} ${[]} c`;
	assert.equal(argumentsOf(result), ['a b', '2', 'c']);
});

test('text that touches an array joins its first and last items', async ({ run, fixture }) => {
	assert.equal(argumentsOf(await run`${fixture('args').flat()} <${['a', 'b', 'c']}>`), ['<a', 'b', 'c>']);
});

test('a result stands for its stdout, alone or in an array', async ({ run, fixture }) => {
	const earlier = await run(...fixture('out:a b\n'));
	assert.equal(argumentsOf(await run`${fixture('args').flat()} ${earlier} ${[earlier, 'c']}`), ['a b', 'a b', 'c']);
});

test('a result of bytes stands for its text', async ({ run, fixture }) => {
	const earlier = await run(...fixture('out:é'), { encoding: 'buffer' });
	assert.equal(argumentsOf(await run`${fixture('args').flat()} ${earlier}`), ['é']);
});

test('an escape sequence is a character, never a separator', async ({ run, fixture }) => {
	assert.equal(argumentsOf(await run`${fixture('args').flat()} a\tb c\u0020d \\`), ['a\tb', 'c d', '\\']);
});

test('a value that has no text is refused', ({ run, throws }) => {
	for (const value of [undefined, null, true, {}, () => {}, [undefined], [['nested']]]) {
		throws(() => run`program ${value}`, { name: 'TypeError' });
	}
});

test('a subprocess that was not awaited is refused', async ({ run, fixture, throws }) => {
	const subprocess = run(...fixture('out:a'));
	throws(() => run`program ${subprocess}`, { name: 'TypeError', message: /await/ });
	await subprocess;
});

test('a result without stdout is refused', async ({ run, fixture, throws }) => {
	const earlier = await run(...fixture(), { stdout: 'ignore' });
	throws(() => run`program ${earlier}`, { name: 'TypeError', message: /stdout/ });
});

test('an empty template is refused', ({ run, throws }) => {
	throws(() => run``, { name: 'TypeError' });
	throws(() => run` ${[]} `, { name: 'TypeError' });
});

test('a synchronous run takes a template', ['sync'], ({ runSync, fixture }) => {
	const earlier = runSync`${fixture('out:a b').flat()}`;
	assert.equal(argumentsOf(runSync`${fixture('args').flat()} ${earlier} c`), ['a b', 'c']);
});
