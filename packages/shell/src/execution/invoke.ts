import { MissingFlag, Misuse } from '../builtins/builtin.ts';
import { findBuiltin } from '../builtins/index.ts';
import { codeOf } from '../core.ts';
import { ShellSyntaxError } from '../parsing/syntax-error.ts';
import { CutOff, Fatal, isControlFlow, SIGPIPE, Signalled, signalStatus } from '../state/control.ts';
import { findProgram } from '../state/paths.ts';
import type { Shell } from '../state/shell.ts';
import { reasonOf } from '../system/errors.ts';
import { isWindows } from '../system/host.ts';
import { MIDWAY, type Place } from './place.ts';
import { runProgram } from './program.ts';
import { FATAL_STATUS } from './subshell.ts';

/** Runs a built-in or a program. With `isStrict`, misusing a special built-in ends the shell. */
export async function invoke(
	shell: Shell,
	words: readonly string[],
	place: Place = MIDWAY,
	isStrict = false,
): Promise<number> {
	const [name = '', ...args] = words;
	const builtin = findBuiltin(name);
	const givesWay = builtin?.isStandIn && !isWindows && shell.runtime.isReal && findProgram(shell, name) !== undefined;
	if (!builtin || givesWay) return runProgram(shell, words, place);
	place.seat?.leave();
	shell.isInUtility = builtin.kind === 'utility';
	try {
		return (await builtin.run(shell, args)) ?? 0;
	} catch (error) {
		if (error instanceof CutOff) {
			shell.blame();
			return signalStatus(SIGPIPE);
		}
		if (error instanceof Signalled && error.isTrapped) return signalStatus(error.signal);
		if (error instanceof MissingFlag && builtin.kind === 'utility') {
			if (findProgram(shell, name))
				return runProgram(shell, [name, ...(error.args ?? args)], { ...place, seat: undefined });
			await shell.warn(`${name}: ${error.flag} is not built in, and there is no \`${name}\` program on PATH`);
			return FATAL_STATUS;
		}
		const isMisuse = error instanceof Misuse || error instanceof Fatal || error instanceof ShellSyntaxError;
		if (!isMisuse && isControlFlow(error)) throw error;
		if (isMisuse && isStrict && builtin.kind === 'special') {
			throw error instanceof Fatal ? error : new Fatal(`${name}: ${error.message}`);
		}
		await shell.warn(`${name}: ${isMisuse ? error.message : reasonOf(error)}`);
		shell.blame(codeOf(error) ? error : undefined);
		return isMisuse ? FATAL_STATUS : 1;
	} finally {
		shell.isInUtility = false;
	}
}
