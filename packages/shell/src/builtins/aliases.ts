import { fillPlaceholders } from '../parsing/placeholders.ts';
import { textsOf } from '../parsing/tree.ts';
import { writeValues } from '../parsing/write-values.ts';
import type { Shell } from '../state/shell.ts';
import { quote, quoteIfNeeded } from '../system/text.ts';
import { type Builtin, forEachOperand, readFlags } from './builtin.ts';

/** Only an alias's text is parsed again, so a value in its name is plain text at once. */
const toName = ({ values }: Shell, typed: string): string =>
	fillPlaceholders(typed, (index) => (values[index] ? textsOf(values[index]).join(' ') : ''));

/** `alias [name[=text]…]` */
export const alias: Builtin = (shell, args) => {
	const { operands } = readFlags(args, '');
	return forEachOperand(
		shell,
		'alias',
		operands.length > 0 ? operands : [...shell.aliases.keys()].sort(),
		(operand) => {
			const [, typed = operand, definition] = /^([^=]+)=(.*)$/s.exec(operand) ?? [];
			const name = toName(shell, typed);
			if (definition !== undefined) return void shell.aliases.set(name, definition);
			const text = shell.aliases.get(name);
			if (text === undefined) throw new Error('not found');
			return shell.write(`${quoteIfNeeded(name)}=${quote(writeValues(text, shell.values))}\n`);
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
