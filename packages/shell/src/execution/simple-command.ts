import { findBuiltin } from '../builtins/index.ts';
import { expandToFields, expandToText } from '../expansion/words.ts';
import {
	type Assignment,
	type Command,
	type Part,
	type SimpleCommand,
	toAssignment,
	type Word,
} from '../parsing/tree.ts';
import { Exit, Fatal, Return } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { ignore } from '../system/errors.ts';
import { invoke } from './invoke.ts';
import type { RunCommand } from './pipeline.ts';
import type { Place } from './place.ts';
import { REDIRECTION_FAILED, redirect } from './redirect.ts';
import { trace } from './trace.ts';

/** How deep functions, `eval` and `.` may call one another. */
const MAX_CALLS = 1000;

/** The commands whose `name=value` arguments are expanded as assignments are. */
const DECLARATIONS = new Set(['export', 'local', 'readonly']);

/** Expands, redirects, assigns and runs. */
export async function runSimpleCommand(
	shell: Shell,
	command: SimpleCommand,
	given: Place,
	runCommand: RunCommand,
): Promise<number> {
	const { assignments, redirections } = command;
	let place = given;
	// The other stages of a pipeline must not wait for this one, since one of them may have to open the other end.
	const leaveSeat = (): void => {
		given.seat?.leave();
		place = { ...given, seat: undefined };
	};
	shell.substitutionStatus = 0;
	const words = await expandWords(shell, command);
	const [name] = words;
	const isSpecial = name !== undefined && findBuiltin(name)?.kind === 'special';
	const isPermanent = /^(command )?exec( --)?$/.test(words.slice(0, 4).join(' '));
	const tracer = shell.options.has('xtrace') ? shell.descriptors.get(2)?.retain() : undefined;
	const restore = isPermanent ? ignore : shell.descriptors.save(redirections.map(({ descriptor }) => descriptor));
	const leave = name !== undefined && assignments.length > 0 ? shell.variables.enter(false) : undefined;
	try {
		if (redirections.length > 0 && !(await redirect(shell, redirections, given.seat && leaveSeat))) {
			if (isSpecial) throw new Exit(REDIRECTION_FAILED);
			return REDIRECTION_FAILED;
		}
		for (const assignment of assignments) await assign(shell, assignment, name !== undefined);
		if (tracer) await trace(shell, tracer, assignments, words);
		if (name === undefined) return shell.substitutionStatus;

		shell.failure = undefined;
		const body = isSpecial ? undefined : shell.functions.get(name);
		if (body) return await callFunction(shell, body, words.slice(1), place, runCommand);
		const ownsInput = redirections.some(({ descriptor }) => descriptor === 0);
		return await invoke(shell, words, ownsInput ? { ...place, ownsInput } : place, true);
	} finally {
		const kept =
			isSpecial && leave ? assignments.map((each) => [each.name, shell.variables.describe(each.name)] as const) : [];
		leave?.();
		// Assignments before a special built-in last, but are exported only while it runs.
		for (const [key, variable] of kept) {
			const isExported = name === 'export' || shell.variables.describe(key)?.isExported;
			if (!shell.variables.describe(key)?.isReadonly)
				shell.variables.change(key, { value: undefined, ...variable, isExported });
		}
		restore();
		tracer?.release();
	}
}

async function expandWords(shell: Shell, command: SimpleCommand): Promise<string[]> {
	const words: string[] = [];
	for (const typed of command.words) {
		// The name may come from a variable, or follow `command` and its flags, so it is only known now.
		const name = words.find((each) => !/^(command|-p+|--)$/.test(each)) ?? '';
		const word = isParsedAgain(name, words) ? keepPlaceholders(typed) : typed;
		const assignment = DECLARATIONS.has(name) ? toAssignment(word) : undefined;
		if (assignment) words.push(`${assignment.name}=${await expandToText(shell, assignment.value, true)}`);
		else for (const field of await expandToFields(shell, word)) words.push(field);
	}
	return words;
}

/** Whether the command parses the argument that follows these words. `trap` parses only its first. */
function isParsedAgain(name: string, words: readonly string[]): boolean {
	if (name !== 'trap') return name === 'eval' || name === 'alias';
	return words.slice(words.indexOf(name) + 1).every((word, index) => index === 0 && word === '--');
}

/** A value in text that will be parsed again stays a placeholder until then, so that it is still data. */
const keepPlaceholders = (word: Word): Word =>
	word.map((part): Part => {
		if (part.type === 'value') return { type: 'text', text: part.placeholder, isQuoted: true };
		return part.type === 'parameter' && part.word ? { ...part, word: keepPlaceholders(part.word) } : part;
	});

async function assign(shell: Shell, { name, value }: Assignment, isTemporary: boolean): Promise<void> {
	const text = await expandToText(shell, value, true);
	if (isTemporary) shell.variables.makeLocal(name, false);
	shell.assign(name, text);
	if (isTemporary) shell.variables.change(name, { isExported: true });
}

/** Runs something that may call itself. */
export async function inCall(shell: Shell, action: () => Promise<number>): Promise<number> {
	const { depth } = shell;
	if (depth.calls >= MAX_CALLS) throw new Fatal(`calls are nested more than ${MAX_CALLS} levels deep`);
	depth.calls++;
	try {
		await shell.breathe();
		return await action();
	} finally {
		depth.calls--;
	}
}

async function callFunction(
	shell: Shell,
	body: Command,
	args: readonly string[],
	{ isLast, seat }: Place,
	runCommand: RunCommand,
): Promise<number> {
	seat?.leave();
	const { args: outerArgs, depth } = shell;
	const { loops } = depth;
	const leave = shell.variables.enter(true);
	shell.args = args;
	depth.loops = 0;
	try {
		return await inCall(shell, () => runCommand(shell, body, { isLast }));
	} catch (error) {
		if (error instanceof Return) return error.status;
		throw error;
	} finally {
		leave();
		shell.args = outerArgs;
		depth.loops = loops;
	}
}
