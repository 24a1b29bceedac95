// Makes scripts at random from the shell's grammar. They always end, and touch only three files in their own folder.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is shell syntax

/** The same `count` scripts for the same seed. */
export function generateScripts(seed, count) {
	let state = seed >>> 0;
	const below = (limit) => {
		state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
		return Math.floor((state / 2 ** 32) * limit);
	};
	const pick = (...choices) => {
		const choice = choices[below(choices.length)];
		return typeof choice === 'function' ? choice() : choice;
	};
	const some = (most, make, joint) => Array.from({ length: 1 + below(most) }, make).join(joint);

	const name = () => pick('a', 'b', 'c', 'u');
	const parameter = () => pick(name, name, name, '1', '2', '#', '?');
	const file = () => pick('f1', 'f2', 'f3');
	const plain = () => pick('x', 'ab', 'f', 'f1', ':', 'a:b', '-', '0', '12', 'x.y', '*', 'f?', 'f[12]', '[!a]*');
	const pattern = () =>
		some(3, () => pick('*', '*', '?', 'a', 'b', 'x', ':', '[a-c]', '[!x]', '" "', '"*"', '$b', '"$a"'), '');

	const number = (depth) =>
		depth <= 0
			? pick('0', '1', '2', '7', '010', '0x1F', '9223372036854775807', 'n', '$n', '$#')
			: pick(
					() => `${number(depth - 1)} ${pick(...'+ - * & | ^ < <= > >= == != && ||'.split(' '))} ${number(depth - 1)}`,
					() => `(${number(depth - 1)}) ${pick('/', '%', '<<', '>>')} ${pick('1', '3', '5')}`,
					() => `${pick('-', '!', '~')}(${number(depth - 1)})`,
					() => `(${number(depth - 1)} ? ${number(depth - 1)} : ${number(depth - 1)})`,
					() => number(0),
				);

	const expansion = (depth, isQuoted) => {
		const operand = () => (isQuoted ? quoted(depth - 1) : word(depth - 1));
		if (depth <= 0) return `\${${parameter()}}`;
		return pick(
			() => `\${${parameter()}}`,
			() => `\${#${name()}}`,
			() => `\${${pick(name, '1', '2')}${pick('-', ':-', '+', ':+')}${operand()}}`,
			() => `\${${name()}${pick('=', ':=')}${plain()}}`,
			() => `\${${name()}${pick('#', '##', '%', '%%')}${pattern()}}`,
			() => `$((${number(2)}))`,
			() => `$( ${list(depth - 1)}\n)`,
		);
	};
	const quoted = (depth) => some(2, () => pick(plain, ' ', '  a ', '\\$', '${*}', () => expansion(depth, true)), '');
	const word = (depth) =>
		some(
			2,
			() =>
				pick(
					plain,
					"' q '",
					"''",
					'\\*',
					'\\ ',
					() => `"${quoted(depth)}"`,
					() => expansion(depth, false),
					() => expansion(depth, false),
				),
			'',
		);
	const words = (depth) => some(3, () => (below(8) === 0 ? pick('"$@"', '"$*"', '"x$@y"') : word(depth)), ' ');

	const simple = (depth) =>
		pick(
			() => `printf '<%s>' ${words(depth)}`,
			() => `printf '<%s>' ${words(depth)}`,
			() => `printf '%s\\n' ${words(depth)}`,
			() => `printf '%s\\n' ${words(0)} ${pick('>', '>>')} ${file()}`,
			() => `printf '${pick('%d', '%5d', '%-4x', '%03o', '%+.3d', '%.2f', '%g', '%e')}|' $((${number(1)} % 1000))`,
			() => `${name()}=${word(depth)}`,
			() => `${name()}=${word(depth)}`,
			() => `: $((n ${pick('=', '+=', '*=', '^=')} ${number(2)}))`,
			() => `IFS=${pick(':', "': '", "' '", "''", 'x')}`,
			() => `unset ${pick(name, 'IFS')}`,
			() => `set -- ${words(depth)}`,
			() => `set ${pick('-e', '+e', '-f', '+f')}`,
			() => `[ "${quoted(0)}" ${pick('=', '!=')} "${quoted(0)}" ]`,
			() => `test ${pick('-n', '-z', '-s', '-f')} "${pick(file, '$a', '$b')}"`,
			() => `read ${pick('', '-r ')}${some(3, name, ' ')} < ${file()}`,
			() => `cat ${file()}`,
			() => pick('true', 'false', '(exit 3)', 'printf "($?)"'),
		);

	const command = (depth) => {
		const inner = () => list(depth - 1);
		if (depth <= 0 || below(5) < 3) return simple(depth);
		return pick(
			() => `{ ${inner()}\n}`,
			() => `( ${inner()}\n)`,
			() => `if ${inner()}\nthen ${inner()}\n${pick('', () => `else ${inner()}\n`)}fi`,
			() =>
				`for ${name()} in ${words(0)}; do ${inner()}\n${pick('', () => `${simple(0)} && ${pick('break', 'continue')}\n`)}done`,
			() => `case ${word(0)} in ${some(3, () => `(${some(2, pattern, '|')}) ${inner()}\n;;`, ' ')} esac`,
			() => `{ g${depth}() { ${inner()}\n${pick('', 'return 4\n', 'return\n')}}; g${depth} ${words(0)}; }`,
			// The stages of a pipeline run at once, so only one of them may do more than read and print.
			() => `{ ${inner()}\n} | ${pick('cat', 'while read -r a b; do printf \'[%s|%s]\' "$a" "$b"; done')}`,
			() => `{ cat <<${pick('END', "'END'")}\n${quoted(0)}\nEND\n}`,
		);
	};
	const statement = (depth) => some(2, () => pick('', '', '', '', '! ') + command(depth), pick(' && ', ' || '));
	const list = (depth) => some(2, () => statement(depth), pick('; ', '\n'));

	const prologue =
		"printf 'a b:c\\n' > f1; printf ' x  y \\n' > f2; : > f3; a='a b'; b=':x:'; c=; n=3; set -- 'p q' ''";
	const epilogue = 'printf "[%s]" "$?" "$a" "$b" "$c" "${u-unset}" "$n" "$@"';
	return Array.from({ length: count }, () => [prologue, list(2), list(2), list(2), epilogue].join('\n'));
}
