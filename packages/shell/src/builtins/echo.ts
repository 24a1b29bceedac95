import { ECHO, interpretEscapes } from '../system/escapes.ts';
import type { Builtin } from './builtin.ts';

/** `echo [-neE] text…`. As in bash, a backslash is only special with `-e`, so a Windows path prints as it is. */
export const echo: Builtin = (shell, args) => {
	const first = args.findIndex((argument) => !/^-[neE]+$/.test(argument));
	const count = first === -1 ? args.length : first;
	const flags = args.slice(0, count).join('');
	const line = args.slice(count).join(' ');
	const { text, isStopped } = /e[^E]*$/.test(flags) ? interpretEscapes(line, ECHO) : { text: line, isStopped: false };
	return shell.write(isStopped || flags.includes('n') ? text : `${text}\n`);
};
