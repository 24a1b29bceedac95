import { NAME } from '../parsing/tree.ts';
import { type Builtin, Misuse } from './builtin.ts';

/** `getopts letters name [argument…]` */
export const getopts: Builtin = async (shell, [letters, name, ...given]) => {
	if (letters === undefined || name === undefined) throw new Misuse('the letters and a variable are needed');
	const args = given.length > 0 ? given : shell.args;
	const { variables, flagCursor } = shell;
	const indexText = variables.get('OPTIND') ?? '1';
	let index = Math.max(Number(indexText) || 1, 1);
	let offset = flagCursor.index === indexText ? flagCursor.offset : 0;
	const report = (letter: string, value: string | undefined, status = 0): number => {
		shell.assign('OPTIND', String(index));
		shell.flagCursor = { index: String(index), offset };
		if (value === undefined) variables.unset('OPTARG');
		else shell.assign('OPTARG', value);
		if (!NAME.test(name)) throw new Misuse(`${name}: not a variable name`);
		shell.assign(name, letter);
		return status;
	};

	const argument = args[index - 1] ?? '';
	if (offset >= argument.length) offset = 0;
	if (offset === 0 && (argument === '--' || !/^-./s.test(argument))) {
		index = Math.min(argument === '--' ? index + 1 : index, args.length + 1);
		return report('?', undefined, 1);
	}
	offset ||= 1;
	const letter = argument.charAt(offset++);
	const rest = argument.slice(offset);
	const isKnown = letter !== ':' && letters.includes(letter);
	const takesValue = isKnown && letters.includes(`${letter}:`);
	if (rest === '' || takesValue) [index, offset] = [index + 1, 0];
	if (isKnown && !takesValue) return report(letter, undefined);
	if (isKnown && (rest !== '' || index <= args.length)) return report(letter, rest || args[index++ - 1]);

	if (letters.startsWith(':')) return report(isKnown ? ':' : '?', letter);
	await shell.warn(isKnown ? `-${letter} needs a value` : `-${letter} is not an option`);
	return report('?', undefined);
};
