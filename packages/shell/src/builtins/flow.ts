import { readAll } from '../io/sources.ts';
import { ShellSyntaxError } from '../parsing/syntax-error.ts';
import { Exit, isControlFlow, LoopJump, Return } from '../state/control.ts';
import { openPath, splitSearchPath } from '../state/paths.ts';
import type { Shell } from '../state/shell.ts';
import { reasonOf } from '../system/errors.ts';
import { ifPresent } from '../system/file-system.ts';
import { paths } from '../system/host.ts';
import { decodeScript } from '../system/text.ts';
import { type Builtin, Misuse, readCount, readFlags } from './builtin.ts';

function readStatus(shell: Shell, text: string | undefined, otherwise: number): number {
	if (text !== undefined && !/^\s*[-+]?\d+\s*$/.test(text)) throw new Misuse(`${text}: not a number`);
	shell.blame();
	return text === undefined ? otherwise : Number(BigInt.asUintN(8, BigInt(text)));
}

/** `exit [status]` */
export const exit: Builtin = (shell, [text]) => {
	throw new Exit(readStatus(shell, text, shell.statusBeforeTrap ?? shell.status));
};

/** `return [status]` */
export const leaveFunction: Builtin = (shell, [text]) => {
	throw new Return(readStatus(shell, text, shell.status));
};

/** `break [levels]` and `continue [levels]`. Outside a loop they do nothing. */
export const jump =
	(type: LoopJump['type']): Builtin =>
	({ depth }, [text = '1']) => {
		const levels = readCount(text);
		if (levels === 0) throw new Misuse('0: not a number of loops');
		if (depth.loops > 0) throw new LoopJump(type, Math.min(levels, depth.loops));
	};

/** `eval text…` */
export const evaluate: Builtin = (shell, args) => shell.runtime.interpreter.evaluate(shell, args.join(' '));

/** `exec [program argument…]`. Without a program, its redirections last, which the caller sees to. */
export const exec: Builtin = async (shell, args) => {
	const { operands } = readFlags(args, '');
	if (operands.length === 0) return;
	const { interpreter } = shell.runtime;
	shell.task.dropTraps();
	// These are programs too, though not on every system.
	const [name = ''] = operands;
	const isBuiltIn = interpreter.kindOf(name) === 'utility' || /^(echo|printf|test|\[|true|false|pwd)$/.test(name);
	throw new Exit(
		await (isBuiltIn ? interpreter.invoke(shell, operands) : interpreter.runProgram(shell, operands, { isLast: true })),
	);
};

/** `. file [argument…]` */
export const dot: Builtin = async (shell, args) => {
	const [name, ...rest] = readFlags(args, '').operands;
	if (name === undefined) throw new Misuse('a file is needed');
	const source = await readScript(shell, findScript(shell, name));
	const outerArgs = shell.args;
	if (rest.length > 0) shell.args = rest;
	try {
		return await shell.runtime.interpreter.evaluate(shell, source, name);
	} catch (error) {
		if (error instanceof Return) return error.status;
		throw error instanceof ShellSyntaxError ? new Misuse(`${name}: ${error.message}`) : error;
	} finally {
		if (rest.length > 0) shell.args = outerArgs;
	}
};

/** A bare name is looked for on `PATH`, and then, as bash does, in the current directory. */
function findScript(shell: Shell, name: string): string {
	const folders = paths.hasFolder(name) ? [] : splitSearchPath(shell.variables.get('PATH') ?? '');
	const isFile = (path: string): boolean =>
		ifPresent(() => shell.runtime.files.stat(shell.locate(path)))?.kind === 'file';
	return folders.map((folder) => `${folder || '.'}/${name}`).find(isFile) ?? name;
}

async function readScript(shell: Shell, path: string): Promise<string> {
	try {
		const input = await openPath(shell, path, 'read');
		const bytes = await shell.task.until(readAll(input, Number.POSITIVE_INFINITY)).finally(() => input.release());
		return decodeScript(bytes as Uint8Array);
	} catch (error) {
		throw isControlFlow(error) ? error : new Misuse(`${path}: ${reasonOf(error)}`);
	}
}
