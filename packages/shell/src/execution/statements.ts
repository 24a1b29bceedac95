import type { Command, List, Pipeline } from '../parsing/tree.ts';
import { Exit, LoopJump } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { startJob } from './background.ts';
import { asCondition, runConstruct } from './constructs.ts';
import { runStages } from './pipeline.ts';
import { MIDWAY, type Place } from './place.ts';
import { REDIRECTION_FAILED, redirect } from './redirect.ts';
import { runSimpleCommand } from './simple-command.ts';
import { runCaughtTraps } from './subshell.ts';

/** Runs statements in order, and gives the last one's status. */
export async function runList(shell: Shell, list: List, place: Place): Promise<number> {
	let status = 0;
	for (const statement of list) {
		const { pipelines, isBackground } = statement;
		if (shell.options.has('noexec')) break;
		if (isBackground) await startJob(shell, statement, (subshell, own) => runPipelines(subshell, pipelines, own));
		status = isBackground ? 0 : await runPipelines(shell, pipelines, statement === list.at(-1) ? place : MIDWAY);
		shell.status = status;
	}
	return status;
}

async function runPipelines(shell: Shell, pipelines: readonly Pipeline[], place: Place): Promise<number> {
	for (const pipeline of pipelines) {
		const { after, isNegated } = pipeline;
		if (after === (shell.status === 0 ? '||' : '&&')) continue;
		const isTested = isNegated || pipeline !== pipelines.at(-1);
		const status = await (isTested
			? asCondition(shell, () => runPipeline(shell, pipeline, MIDWAY))
			: runPipeline(shell, pipeline, place));
		shell.status = isNegated ? Number(status === 0) : status;
		if (isNegated) shell.failure = { command: pipeline, file: shell.file };
		shell.task.check();
		if (shell.task.caught.length > 0) await runCaughtTraps(shell);
	}
	return shell.status;
}

function runPipeline(shell: Shell, pipeline: Pipeline, place: Place): Promise<number> {
	const { commands } = pipeline;
	shell.command = pipeline;
	if (commands.length === 1) return runCommand(shell, commands[0] as Command, place);
	return runStages(shell, commands, place, runCommand).then((status) => stopOnFailure(shell, status));
}

async function runCommand(shell: Shell, command: Command, place: Place): Promise<number> {
	shell.task.check();
	// A signal may have come while an enclosing command was expanded.
	if (shell.task.caught.length > 0) await runCaughtTraps(shell);
	if (command.type === 'function') {
		shell.functions.set(command.name, command.body);
		return 0;
	}
	shell.command = command;
	if (command.type === 'simple') {
		const status = await runSimpleCommand(shell, command, place, runCommand);
		shell.command = command;
		if (status !== 0 && !shell.failure) shell.blame();
		return stopOnFailure(shell, status);
	}

	const { redirections, type } = command;
	const restore = shell.descriptors.save(redirections.map(({ descriptor }) => descriptor));
	let status = REDIRECTION_FAILED;
	try {
		if (redirections.length === 0 || (await redirect(shell, redirections))) {
			status = await runConstruct(shell, command, { isLast: place.isLast }, runList);
			// Any other construct has stopped already, unless its failure was a condition's.
			if (type !== 'subshell') return status;
		}
	} finally {
		restore();
	}
	return stopOnFailure(shell, status);
}

/** What `set -e` does. Traps that are due run first, since their signal is often why the command failed. */
async function stopOnFailure(shell: Shell, status: number): Promise<number> {
	shell.task.check();
	if (status === 0 || !shell.options.has('errexit') || shell.depth.conditions > 0) return status;
	shell.status = status;
	await runCaughtTraps(shell).catch((thrown) => {
		// A trap cannot escape the exit with `break`.
		if (!(thrown instanceof LoopJump)) throw thrown;
	});
	throw new Exit(status);
}
