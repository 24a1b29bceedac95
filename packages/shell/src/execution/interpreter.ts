import { findBuiltin } from '../builtins/index.ts';
import { Pipe } from '../io/pipe.ts';
import { readAll } from '../io/sources.ts';
import { parseScript, readLines, type Script } from '../parsing/script.ts';
import type { List } from '../parsing/tree.ts';
import { Fatal, SIGKILL } from '../state/control.ts';
import type { Interpreter } from '../state/runtime.ts';
import type { Shell } from '../state/shell.ts';
import { isWindows } from '../system/host.ts';
import { decode } from '../system/text.ts';
import { invoke } from './invoke.ts';

import { runProgram } from './program.ts';
import { inCall } from './simple-command.ts';
import { runList } from './statements.ts';
import { inSubshell } from './subshell.ts';

/** The most that one command substitution may print. It is the default of `maxBuffer`. */
const MAX_SUBSTITUTION_BYTES = 100_000_000;

/** Runs a parsed script in this shell. `isAll` says that the shell runs nothing else. */
export async function runLines(shell: Shell, script: Script, isAll: boolean, firstLine = 1): Promise<number> {
	let status = 0;
	for (const [list, text] of readLines(script, shell, firstLine)) {
		if (shell.options.has('verbose')) await shell.tell(text);
		if (list.length === 0) continue;
		await shell.breathe();
		status = await runList(shell, list, { isLast: isAll && list === script.last });
	}
	return status;
}

async function evaluate(shell: Shell, source: string, file?: string): Promise<number> {
	const { file: outerFile, command } = shell;
	const firstLine = file === undefined ? command.line : 1;
	const script = parseScript(source, shell, firstLine);
	shell.file = file ?? outerFile;
	try {
		return await inCall(shell, () => runLines(shell, script, false, firstLine));
	} finally {
		shell.file = outerFile;
	}
}

async function substitute(shell: Shell, body: List): Promise<string> {
	const subshell = shell.fork();
	const pipe = new Pipe();
	subshell.descriptors.set(1, pipe);
	const reading = readAll(pipe.source, MAX_SUBSTITUTION_BYTES).then((bytes) => {
		if (!bytes) subshell.task.signalAll(SIGKILL);
		pipe.source.close();
		return bytes;
	});
	shell.substitutionStatus = await inSubshell(shell, subshell, () => runList(subshell, body, { isLast: true }));
	const bytes = await reading;
	shell.task.check();
	if (!bytes) throw new Fatal(`a command substitution printed more than ${MAX_SUBSTITUTION_BYTES} bytes`);
	const text = decode(bytes).replaceAll('\0', '');
	let end = text.length;
	// Programs on Windows end their lines with CRLF.
	while (text[end - 1] === '\n') end -= isWindows && text[end - 2] === '\r' ? 2 : 1;
	return text.slice(0, end);
}

/** Runs commands on behalf of expansions and built-ins. */
export const interpreter: Interpreter = {
	substitute,
	evaluate,
	invoke,
	runProgram,
	kindOf: (name) => findBuiltin(name)?.kind,
};
