import path from 'node:path';
import { which } from 'polyspawn';
import { kindOf } from '../files/entries.ts';
import { splitCommand } from '../processes/command-line.ts';
import type { Context } from './context.ts';

const SHELL = /^(?:ba|da|z|k|fi|pw)?sh$/;
const INTERPRETER = /^(?:node(?:js)?|deno|bunx?|fibjs|npx|tsx|ts-node|python[\d.]*|ruby|perl|php|lua|java|env)$/;
/** Programs that run the rest of their arguments as a command. */
const WRAPPER = /^(?:env|cross-env|exec|timeout|time|nice|nohup|setsid|stdbuf|sudo|xargs|c8|nyc)$/;
const WRAPPER_SETTING = /^-|^\w+=|^[\d.]+[smhd]?$/;
const PRELOAD = /^(?:-r|--require|--import|--(?:experimental-)?loader|--preload)(?:=(.*))?$/;
/** What Node and Python add to the name of a script, a module or a folder. */
const ENDINGS = ['', '.js', '.py', '/package.json', '/index.js', '/__main__.py'];

/** The files that make up the command under test, of those that exist now. */
export interface ProgramFiles {
	/** Those that it needs from its start: its program, and the script that an interpreter is given. */
	readonly first: readonly string[];
	/** Those of the later commands of a shell's line, which an earlier one may make. */
	readonly later: readonly string[];
}

/** Any other argument may be what an earlier run wrote, and so is no part of the program. */
export function findProgramFiles({ cmd, cmdType, cmdArgs, cmdOpts, cwd, env }: Context): ProgramFiles {
	if (cmdType === 'fork' || cmdOpts.node) {
		const { preloads } = sortArguments(cmdOpts.nodeOptions ?? cmdOpts.execArgv ?? []);
		return { first: [cmd, ...preloads].flatMap((script) => existing(cwd, spellingsOf(script))), later: [] };
	}

	const lookup = { env: { ...cmdOpts.env, ...env }, preferLocal: cmdOpts.preferLocal ?? true };
	const commands = cmdOpts.shell ? commandsOf(cmd) : [[cmd]];
	commands.at(-1)?.push(...cmdArgs);
	let folder = cwd;
	const [first = [], ...later] = commands.flatMap(unwrap).map(([program = '', ...args]) => {
		if (program === 'cd') folder = path.resolve(folder, args[0] ?? '.');
		const hasFolder = path.basename(program) !== program;
		const found = which(program, { ...lookup, cwd: folder }) ?? (hasFolder ? program : []);
		return [...existing(folder, [found].flat()), ...findScripts(nameOf(program), args, folder)];
	});
	return { first, later: later.flat() };
}

/** The commands that `timeout 5 node cli.js` or `sh -c '…'` comes to. */
function unwrap(words: readonly string[]): (readonly string[])[] {
	const [program = '', ...args] = words;
	if (path.basename(program) !== program && !path.isAbsolute(program)) return [words];
	const start = args.findIndex((word) => !WRAPPER_SETTING.test(word));
	if (WRAPPER.test(nameOf(program)) && start !== -1) return unwrap(args.slice(start));
	const flag = SHELL.test(nameOf(program)) ? args.findIndex((word) => /^-[a-z]*c$/.test(word)) : -1;
	return flag === -1 ? [words] : commandsOf(args[flag + 1] ?? '').flatMap(unwrap);
}

function findScripts(name: string, args: readonly string[], folder: string): string[] {
	if (name === 'make') return existing(folder, ['GNUmakefile', 'makefile', 'Makefile']);
	if (/^(?:npm|pnpm|yarn)$/.test(name)) {
		const task = args.find((word) => !word.startsWith('-')) ?? '';
		return /^(?:start|test|run|run-script)$/.test(task) ? existing(folder, ['package.json']) : [];
	}
	if (!INTERPRETER.test(name) && !SHELL.test(name)) return [];

	const { preloads, words } = sortArguments(args);
	// The first word may also be a subcommand, such as Deno's `run`, or the value of an option.
	const [script, ...others] = words;
	const main = existing(folder, [...(script ? spellingsOf(script) : []), ...others]).slice(0, 1);
	return [...existing(folder, preloads.flatMap(spellingsOf)), ...main];
}

/** An interpreter's arguments: the scripts that it loads first, and the words that are no options. */
function sortArguments(args: readonly string[]): { preloads: string[]; words: string[] } {
	const [preloads, words, rest] = [[] as string[], [] as string[], [...args]];
	for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
		const preload = words.length === 0 && PRELOAD.exec(word);
		if (preload) preloads.push(preload[1] ?? rest.shift() ?? '');
		else if (!word.startsWith('-')) words.push(word);
	}
	return { preloads, words };
}

const nameOf = (program: string) => path.basename(program.toLowerCase()).replace(/\.(?:exe|cmd)$/, '');
const spellingsOf = (script: string) => ENDINGS.map((ending) => script + ending);

/** `cwd('app').fork('app/cli.js')` is an easy slip, so names that are not in `folder` are tried from the current one. */
function existing(folder: string, names: readonly string[]): string[] {
	const from = (base: string) => names.map((name) => path.resolve(base, name)).filter(isFile);
	const found = from(folder);
	return found.length > 0 ? found : from(process.cwd());
}

function isFile(location: string): boolean {
	try {
		return kindOf(location) === 'file';
	} catch {
		// An argument that is too long to be a name, such as a script after `-e`.
		return false;
	}
}

/** The words of each command of a shell's line, as far as they can be told without running it. */
function commandsOf(line: string): string[][] {
	return (line.match(/(?:'[^']*'|"(?:\\.|[^"\\])*"|[^|&;()\n])+/g) ?? []).flatMap((command) => {
		try {
			const words = splitCommand(command.replace(/(?:^|\s)\d?[<>]+\s*[^\s'"]*(?=[^'"]*$)/g, ''));
			const start = words.findIndex((word) => !/^\w+=/.test(word));
			return start === -1 || words[start] === '' ? [] : [words.slice(start)];
		} catch {
			return [];
		}
	});
}
