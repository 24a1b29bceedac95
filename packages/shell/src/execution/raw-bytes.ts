// Every runtime would give a program U+FFFD in place of a byte that is not UTF-8. The system's shell can pass one on.
import { NAME } from '../parsing/tree.ts';
import type { Shell } from '../state/shell.ts';
import { hasSystemShell } from '../system/host.ts';
import { encode, hasRawBytes, joinBytes, quote } from '../system/text.ts';

type Environment = Readonly<Record<string, string | undefined>>;

/** The command that gives a program exactly these words and variables. Mostly that is the program itself. */
export function withRawBytes(
	{ runtime }: Shell,
	given: readonly string[],
	env: Environment,
): { file: string; args: string[]; env: Environment } {
	const words = given.map(joinBytes);
	const variables = Object.entries(env).filter(([name, value = '']) => NAME.test(name) && hasRawBytes(value));
	if (variables.length === 0 && !words.some(hasRawBytes)) return { file: words[0] ?? '', args: words.slice(1), env };
	if (!runtime.isReal || !hasSystemShell())
		throw new Error('an argument or a variable is not UTF-8, so it cannot be passed to a program');
	const exports = variables.map(([name, value = '']) => `${name}=${spell(value)}; export ${name}; `);
	const operands = words.map((word, index) => (hasRawBytes(word) ? spell(word) : `"\${${index + 1}}"`));
	return { file: '/bin/sh', args: ['-c', `${exports.join('')}exec ${operands.join(' ')}`, 'sh', ...words], env };
}

/** Text as one word for the system's shell, in which `printf` makes each such byte. */
const spell = (text: string): string =>
	quote(text).replace(/[\udc80-\udcff]/gu, (byte) => `'"$(printf '\\${encode(byte)[0]?.toString(8)}')"'`);
