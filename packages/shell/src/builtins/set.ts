import { OPTION_LETTERS, OPTION_NAMES } from '../parsing/foreign-commands.ts';
import type { OptionName, Shell } from '../state/shell.ts';
import { quote } from '../system/text.ts';
import { type Builtin, MissingFlag, Misuse, readCount } from './builtin.ts';

/** `set [±aCefnuvx] [±o option] [--] [argument…]` */
export const set: Builtin = async (shell, args) => {
	if (args.length === 0) {
		const variables = shell.variables.list().filter(([, { value }]) => value !== undefined);
		return shell.write(variables.map(([name, { value = '' }]) => `${name}=${quote(value)}\n`).join(''));
	}
	let index = 0;
	while (/^[-+]/.test(args[index] ?? '') && args[index] !== '--' && args[index] !== '-') {
		const [sign, ...letters] = args[index++] as string;
		for (const letter of letters) {
			const name = letter === 'o' ? args[index++] : OPTION_LETTERS[letter as keyof typeof OPTION_LETTERS];
			if (letter === 'o' && name === undefined) await listOptions(shell, sign === '+');
			else if (!isOption(name)) throw new MissingFlag(letter === 'o' ? `-o ${name}` : `-${letter}`);
			else shell.options[sign === '-' ? 'add' : 'delete'](name);
		}
	}
	const end = args[index];
	if (end === '-') for (const name of ['xtrace', 'verbose'] as const) shell.options.delete(name);
	const operands = args.slice(end === '-' || end === '--' ? index + 1 : index);
	if (operands.length > 0 || end === '--') shell.args = operands;
};

const isOption = (name: string | undefined): name is OptionName => OPTION_NAMES.some((known) => known === name);

function listOptions(shell: Shell, asCommands: boolean): Promise<void> {
	const describe = (name: OptionName): string => {
		const isOn = shell.options.has(name);
		return asCommands ? `set ${isOn ? '-' : '+'}o ${name}\n` : `${name.padEnd(16)}${isOn ? 'on' : 'off'}\n`;
	};
	return shell.write(OPTION_NAMES.map(describe).join(''));
}

/** `shift [count]` */
export const shift: Builtin = (shell, [text = '1']) => {
	const count = readCount(text);
	if (count > shell.args.length) throw new Misuse('there are not that many arguments');
	shell.args = shell.args.slice(count);
};

/** `shopt -s expand_aliases`, which scripts write for bash's sake. It is always on here. */
export const shopt: Builtin = (_, args) => {
	if (args.join(' ') !== '-s expand_aliases') throw new MissingFlag(args.join(' '));
};
