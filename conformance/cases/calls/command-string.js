import { assert, test } from '#harness';

test('splits on runs of spaces', ({ parseCommandString }) => {
	assert.equal(parseCommandString('  npm   run build '), ['npm', 'run', 'build']);
});

test('a backslash keeps a space, and is otherwise itself', ({ parseCommandString }) => {
	assert.equal(parseCommandString('open my\\ own\\ file C:\\temp'), ['open', 'my own file', 'C:\\temp']);
});

test('quotes have no meaning', ({ parseCommandString }) => {
	assert.equal(parseCommandString('echo "a b"'), ['echo', '"a', 'b"']);
});

test('a blank string has no words', ({ parseCommandString }) => {
	assert.equal(parseCommandString(''), []);
	assert.equal(parseCommandString('   '), []);
});

test('anything but a string is refused', ({ parseCommandString, throws }) => {
	throws(() => parseCommandString(['echo']), { name: 'TypeError', message: /string/ });
});

test('the words can be run', async ({ run, parseCommandString, fixture }) => {
	assert.is((await run`${fixture('args').flat()} ${parseCommandString('a\\ b c')}`).stdout, '[a b]\n[c]');
});
