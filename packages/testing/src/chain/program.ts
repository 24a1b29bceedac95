import path from 'node:path';
import { which } from 'polyspawn';
import { kindOf } from '../files/entries.ts';
import { splitCommand } from '../processes/command-line.ts';
import type { Context } from './context.ts';

const INTERPRETER =
	/^(?:node(?:js)?|deno|bunx?|fibjs|npx|tsx|ts-node|python[\d.]*|ruby|perl|php|lua|java|env|(?:ba|da|z|k|fi|pw)?sh)(?:\.exe)?$/i;

/**
 * The files that make up the command under test, of those that exist now: its program, and the script that an
 * interpreter is given. Any other argument may be what an earlier run wrote.
 */
export function findProgramFiles({ cmd, cmdType, cmdArgs, cmdOpts, cwd, env }: Context): string[] {
	const existing = (names: readonly string[]) => names.map((name) => path.resolve(cwd, name)).filter(isFile);
	if (cmdType === 'fork' || cmdOpts.node) return existing([cmd, `${cmd}.js`, `${cmd}/index.js`]);

	const [program = cmd, ...args] = cmdOpts.shell ? [...wordsOf(cmd), ...cmdArgs] : [cmd, ...cmdArgs];
	const found = which(program, { cwd, env: { ...cmdOpts.env, ...env }, preferLocal: cmdOpts.preferLocal ?? true });
	const scripts = INTERPRETER.test(path.basename(program)) ? existing(args).slice(0, 1) : [];
	const hasFolder = path.basename(program) !== program;
	return [...existing([found ?? (hasFolder ? program : [])].flat()), ...scripts];
}

function isFile(location: string): boolean {
	try {
		return kindOf(location) === 'file';
	} catch {
		// An argument that is too long to be a name, such as a script after `-c`.
		return false;
	}
}

/** The words of the first command of a shell's line. */
function wordsOf(line: string): string[] {
	try {
		return splitCommand(line.split(/[|&;<>]/)[0] as string).filter((word) => !/^\w+=/.test(word));
	} catch {
		return [];
	}
}
