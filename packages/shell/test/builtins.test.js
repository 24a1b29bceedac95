// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is shell syntax
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readFolder, runText, table } from './support/setting.js';

const test = suite('built-ins');

table(
	test,
	[
		["echo -n a; echo 'C:\\new' -n; echo -e 'b\\tc\\cd'", 'aC:\\new -n\nb\tc'],
		[
			"printf '%s-%s\\n' a b c; printf '%5s|%-3s|%.2s|%c|%%|%b\\n' a b xyz qr 'a\\101'",
			'a-b\nc-\n    a|b  |xy|q|%|aA\n',
		],
		[`printf '%d %+04d %#x %o %u %*d %d' -1 7 255 8 -1 3 1 "'A"`, '-1 +007 0xff 10 18446744073709551615   1 65'],
		[
			"printf '%.0f %.0f %.2f %e %g %g %G' 2.5 3.5 1.005 12345.678 0.0001 1e6 1e-5",
			'2 4 1.00 1.234568e+04 0.0001 1e+06 1E-05',
		],
		['printf %d 12x', '12', 1],
		['echo | [ -p /dev/stdin ] && [ -c /dev/stdin ] && [ -r /dev/fd/7 ] 7<f && [ ! -e /dev/fd/7 ]', ''],
		['[ -f /dev/stdout ] > out && [ ! -f /dev/stdout ] && [ /dev/stdout -ef out ] > out', ''],
		['[ -f f -a -d d -a ! -e none -a -s f -a \\( 1 -lt 2 -o a = b \\) ] && [ ! ] && [ = = = ] && [ f -ef ./f ]', ''],
		['[ a -eq 1 ]; echo $?; [ a; echo $?; test; echo $?; [ -c /dev/null ]', '2\n2\n1\n'],
		[
			`printf ' a  b c \\nd\\\\\\ne\\\\ f g\\nlast' | { read x y; read z w; read v; echo "$?[$x][$y][$z][$w][$v]"; }`,
			'1[a][b c][de f][g][last]\n',
		],
		[`echo ' a\\b ' | { IFS= read -r x; echo "[$x]"; }`, '[ a\\b ]\n'],
		[
			'set -- -ab val -c -- rest; while getopts :ab: o; do echo "$o" ${OPTARG-}; done; echo $OPTIND',
			'a\nb val\n? c\n5\n',
		],
		['cd d; echo *; cd ..; cd - > /dev/null; echo *; cd none || echo *', 'g\ng\ng\n'],
		[
			'readonly r=1; (r=2) || echo $r; export e="a b"; export -p | while read l; do case $l in *" e="*) echo "$l"; esac; done',
			"1\nexport e='a b'\n",
		],
		['echo "x=\\$1; return 4; x=no" > lib; . ./lib yes; echo $? $x; eval "y=1;" echo \\$y', '4 yes\n1\n'],
		['echo() { :; }; command echo a; unset -f echo; command -v cd none || type if', 'a\ncd\nif is a shell keyword\n'],
		['cat f - d/g < f; cat none f', 'one\none\ntwo\none\n', 1],
		['cat f >> f; echo $?; cat f', '1\none\n'],
		['sleep 0.001 0.001s; which no-such-program', '', 1],
	],
	{ f: 'one\n', 'd/g': 'two\n' },
);

const FILES = { f: '1', 'd/g': '2', 'd/e/': '' };
const CHANGES = [
	['cp f h; cp f h d', 0, { ...FILES, h: '1', 'd/f': '1', 'd/h': '1' }],
	['cp -r d n; cp -R d/ n', 0, { ...FILES, 'n/g': '2', 'n/e/': '', 'n/d/g': '2', 'n/d/e/': '' }],
	['cp -r d/. .; cp -n f g; cp /dev/null f', 0, { ...FILES, f: '', g: '2', 'e/': '' }],
	['cp d n', 1, FILES],
	['cp f ./f', 1, FILES],
	['cp -r d d/e', 1, FILES],
	['cp f d/g none', 1, FILES],
	['mv f h; mv d n; mv h n/e/', 0, { 'n/g': '2', 'n/e/h': '1' }],
	['mv -n f d/g', 0, FILES],
	['mv f d/g', 0, { 'd/g': '1', 'd/e/': '' }],
	['mv d f', 1, FILES],
	['mv f ./f', 1, FILES],
	['rm f d/g; rm -d d/e; rm -f none f/none ""', 0, { 'd/': '' }],
	['rm d --recursive', 0, { f: '1' }],
	['rm d none f', 1, { 'd/g': '2', 'd/e/': '' }],
	['cd d/e; rm -rf . .. ../', 1, FILES],
	['mkdir a; mkdir -p a/b/c d', 0, { ...FILES, 'a/b/c/': '' }],
	['mkdir d x/y || mkdir -p f/x', 1, FILES],
	['touch f new; touch -c none', 0, { ...FILES, new: '' }],
];

for (const [script, status, files] of CHANGES) {
	test(script, async () => {
		const { exitCode, stderr, cwd } = await runText(script, FILES);
		assert.equal([exitCode, readFolder(cwd)], [status, files]);
		assert.is(stderr === '', status === 0, stderr);
	});
}

test('a flag that is not built in is refused when there is no such program, and nothing is done', async () => {
	const { exitCode, stderr, cwd } = await runText('PATH=none; rm -v f', FILES);
	assert.equal([exitCode, readFolder(cwd)], [2, FILES]);
	assert.match(stderr, 'rm: -v is not built in');
});

test('`cp` and `mv` do not overwrite one source with the next', async () => {
	const files = { 'a/log': 'a', 'b/log': 'b', 'all/': '' };
	for (const [script, status, expected] of [
		['mv a/log b/log all', 1, { 'a/': '', 'all/log': 'a', 'b/log': 'b' }],
		['cp a/log b/log all', 1, { 'a/log': 'a', 'all/log': 'a', 'b/log': 'b' }],
		['cp -n a/log b/log all && cp a/log ./a/log all', 0, { 'a/log': 'a', 'all/log': 'a', 'b/log': 'b' }],
	]) {
		const { cwd, exitCode } = await runText(script, files);
		assert.equal([exitCode, readFolder(cwd)], [status, expected], script);
	}
});

export default test;
