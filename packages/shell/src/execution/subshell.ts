import { ShellSyntaxError } from '../parsing/syntax-error.ts';
import { Exit, Fatal, LoopJump, SIGKILL, Signalled, signalStatus } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { EXIT } from '../state/task.ts';

/** The status after an error that ends the shell. */
export const FATAL_STATUS = 2;

/** Runs all that a shell or a subshell is to run, then its `EXIT` trap, and closes it. Gives its exit status. */
export async function runToEnd(shell: Shell, action: () => Promise<number>): Promise<number> {
	const { task } = shell;
	try {
		shell.status = await statusOf(shell, action);
		const { endedBy, traps } = task;
		const trap = traps.get(EXIT);
		if (!trap || endedBy === SIGKILL) return shell.status;
		traps.delete(EXIT);
		task.endedBy = undefined;
		const status = await statusOf(shell, () => runTrap(shell, trap));
		task.endedBy ??= endedBy;
		shell.status = endedBy === undefined ? status : signalStatus(endedBy);
		return shell.status;
	} finally {
		shell.descriptors.closeAll();
		task.end();
	}
}

async function statusOf(shell: Shell, action: () => Promise<number>): Promise<number> {
	try {
		const status = await action();
		shell.task.check();
		return status;
	} catch (error) {
		if (error instanceof Exit) return error.status;
		if (error instanceof LoopJump) return 0;
		shell.blame();
		if (error instanceof Signalled) return signalStatus(error.signal);
		if (!(error instanceof Fatal || error instanceof ShellSyntaxError)) throw error;
		await shell.warn(error.message);
		return FATAL_STATUS;
	}
}

/** Runs a trap's action, which leaves `$?` as it found it. */
async function runTrap(shell: Shell, action: string): Promise<number> {
	const { status, failure, statusBeforeTrap, depth, command } = shell;
	shell.statusBeforeTrap = status;
	shell.depth = { ...depth, conditions: 0 };
	try {
		await shell.runtime.interpreter.evaluate(shell, action);
	} finally {
		Object.assign(shell, { statusBeforeTrap, depth });
	}
	Object.assign(shell, { status, failure, command });
	return status;
}

/** Runs the traps of the signals that have come. */
export async function runCaughtTraps(shell: Shell): Promise<void> {
	const { caught, traps } = shell.task;
	for (const signal of caught.splice(0)) await runTrap(shell, traps.get(signal) ?? '');
}

/** Runs `action` in a subshell, and passes on the blame for its failure. */
export async function inSubshell(shell: Shell, subshell: Shell, action: () => Promise<number>): Promise<number> {
	const status = await runToEnd(subshell, action);
	if (status !== 0) shell.failure = subshell.failure;
	return status;
}

/** For when the last command is in subshells: the shell only waits, and lets go of its stdin for one of them to own. */
export function handOver(shell: Shell): void {
	const { task } = shell;
	task.isOnlyWaiting = [...task.traps.values()].every((action) => action === '');
	if (!task.traps.has(EXIT)) shell.descriptors.set(0, undefined);
}
