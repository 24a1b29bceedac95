import { NAME } from '../parsing/tree.ts';
import { quote } from '../system/text.ts';
import { type Builtin, Misuse, readFlags } from './builtin.ts';

function checkName(name: string): string {
	if (!NAME.test(name)) throw new Misuse(`${name}: not a variable name`);
	return name;
}

/** `name` or `name=value`. */
function readDeclaration(text: string): [name: string, value: string | undefined] {
	const [, name = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
	return [checkName(name), value];
}

/** `export [-p] [name[=value]…]`, and the same for `readonly`. */
export const declare =
	(command: 'export' | 'readonly'): Builtin =>
	(shell, args) => {
		const attribute = command === 'export' ? 'isExported' : 'isReadonly';
		const { operands } = readFlags(args, 'p');
		for (const operand of operands) {
			const [name, value] = readDeclaration(operand);
			if (value !== undefined) shell.assign(name, value);
			shell.variables.change(name, { [attribute]: true });
		}
		if (operands.length > 0) return;
		const listed = shell.variables.list().filter(([, variable]) => variable[attribute]);
		return shell.write(
			listed
				.map(([name, { value }]) => `${command} ${name}${value === undefined ? '' : `=${quote(value)}`}\n`)
				.join(''),
		);
	};

/** `local name[=value]…`. It is not in POSIX, but every shell has it. */
export const local: Builtin = (shell, args) => {
	for (const operand of readFlags(args, '').operands) {
		const [name, value] = readDeclaration(operand);
		if (!shell.variables.makeLocal(name, true)) throw new Misuse('not in a function');
		if (value !== undefined) shell.assign(name, value);
	}
};

/** `unset [-fv] name…` */
export const unset: Builtin = (shell, args) => {
	const { flags, operands } = readFlags(args, 'fv');
	for (const name of operands) {
		if (flags.endsWith('f')) shell.functions.delete(name);
		else shell.variables.unset(checkName(name));
	}
};
