/** Writes a batch file that passes its arguments on to a program that prints them, as npm's shims do. */
export function writeShim({ files, fixture }, name, ...steps) {
	const words = fixture(...steps).flat();
	return files.write(name, `@${words.map((word) => `"${word}"`).join(' ')} %*\r\n`);
}

/** What the fixture's `args` step prints for these arguments. */
export const listed = (args) => args.map((text) => `[${text}]`).join('\n');

/** Arguments that cmd, or a program's own parser, would like to act on. */
export const AWKWARD = [
	'',
	'a b',
	'a"b',
	'"',
	'a\\',
	'a b\\',
	'a\\"b',
	'{"key": 1}',
	'a&b',
	'"&echo oops&"',
	'a|b',
	'<a>',
	'^',
	'(a)',
	'a,b;c=d',
	'*',
	'!OS!',
];
