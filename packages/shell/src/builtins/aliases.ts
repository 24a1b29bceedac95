import { forListing, MARK } from '../parsing/placeholders.ts';
import { quote } from '../system/text.ts';
import { type Builtin, forEachOperand, readFlags } from './builtin.ts';

/** `alias [name[=text]…]` */
export const alias: Builtin = (shell, args) => {
	const { operands } = readFlags(args, '');
	if (operands.some((operand) => operand.split('=', 1)[0]?.includes(MARK))) {
		throw new Error('a name cannot be a value from the template');
	}
	return forEachOperand(
		shell,
		'alias',
		operands.length > 0 ? operands : [...shell.aliases.keys()].sort(),
		(operand) => {
			const [, name, definition] = /^([^=]+)=(.*)$/s.exec(operand) ?? [];
			if (name !== undefined) return void shell.aliases.set(name, definition as string);
			const text = shell.aliases.get(operand);
			if (text === undefined) throw new Error('not found');
			return shell.write(`${operand}=${quote(forListing(text))}\n`);
		},
	);
};

/** `unalias -a`, or `unalias name…` */
export const unalias: Builtin = (shell, args) => {
	const { flags, operands } = readFlags(args, 'a');
	if (flags) return shell.aliases.clear();
	return forEachOperand(shell, 'unalias', operands, (name) => {
		if (!shell.aliases.delete(name)) throw new Error('not found');
	});
};
