import { assert, fileNeeds, test } from '#harness';
import { seeded } from '../_random.js';

fileNeeds('posix');

const PIECES = [
	...' \t\n\r\'"\\`$&|;<>(){}[]*?!#~=%^,.:-/a1é水😀\u0001\u001b\u007f',
	...['$(echo run)', '`echo run`', '$HOME', "'\\''", '1..3', '..3', 'root', 'HOME', "$'\\n'", '\\\n', '2', 'esac'],
];

function values(seed, count) {
	const { list, pick } = seeded(seed);
	return [...PIECES, ...Array.from({ length: count }, () => list(8, () => pick(PIECES)).join(''))];
}

/** Where a value may stand in a template: the text before it, the text after it, and the word that has to result. */
const PLACES = [
	['', '', (value) => value],
	['--name=', '.txt', (value) => `--name=${value}.txt`],
	['"a  ', '  b"', (value) => `a  ${value}  b`],
	["'a  ", "  b'", (value) => `a  ${value}  b`],
	['"it\'s ', '"', (value) => `it's ${value}`],
	['\'say "', '"\'', (value) => `say "${value}"`],
	['"$known', '"', (value) => `known${value}`],
	['$known', '', (value) => `known${value}`],
	['"$(printf %s. ', ')"', (value) => `${value}.`],
	['"$(printf %s. "<', '>")"', (value) => `<${value}>.`],
	['"$( (printf a); printf %s. ', ')"', (value) => `a${value}.`],
	['"$(printf a)', '"', (value) => `a${value}`],
	['"$(case a in a) printf %s. ', ';; esac)"', (value) => `${value}.`],
	['"$(case a in (a) printf a;; esac)', '"', (value) => `a${value}`],
	['{1', '}', (value) => `{1${value}}`],
	['', '>&1', (value) => value],
];

/** The arguments of a template call in which each value stands between `before` and `after`. */
function template(before, after, items) {
	const start = `printf '%s\\\\0' ${before}`;
	const raw = [start, ...items.slice(1).map(() => `${after}; ${start}`), after];
	return [Object.assign([...raw], { raw }), ...items];
}

const wordsOf = ({ stdout }) => stdout.split('\0').slice(0, -1);

for (const [shell, ...needs] of [['sh'], ['bash', 'tool:bash']]) {
	test(`any argument reaches a program through ${shell} unchanged`, needs, async ({ run, folder }) => {
		const items = values(1, 500);
		assert.equal(wordsOf(await run('printf', ['%s\\0', ...items], { shell, cwd: folder })), items);
	});

	test(`quote() makes any text one word of ${shell}`, needs, async ({ run, quote, folder }) => {
		const items = values(2, 500);
		const line = `printf '%s\\0' ${items.map((item) => quote(item, shell)).join(' ')}`;
		assert.equal(wordsOf(await run(shell, ['-c', line], { cwd: folder })), items);
	});

	for (const [index, [before, after, expected]] of PLACES.entries()) {
		test(`a value stays text for ${shell} in ${before}VALUE${after}`, needs, async ({ run, folder, files }) => {
			files.write('for-a-glob-to-match');
			const items = values(3 + index, 30);
			const result = await run({ shell, cwd: folder, env: { known: 'known' } })(...template(before, after, items));
			assert.equal(wordsOf(result), items.map(expected));
		});
	}
}
