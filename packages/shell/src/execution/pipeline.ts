import { Pipe } from '../io/pipe.ts';
import { StreamInput } from '../io/stream-input.ts';
import type { Command, Word } from '../parsing/tree.ts';
import { SIGPIPE, signalStatus } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { createLineup, type Seat } from './lineup.ts';
import type { Place } from './place.ts';
import { handOver, runToEnd } from './subshell.ts';

/** Runs one command. */
export type RunCommand = (shell: Shell, command: Command, place: Place) => Promise<number>;

/** Runs two or more commands at once, each in a subshell that reads what the one before it writes. */
export async function runStages(
	shell: Shell,
	commands: readonly Command[],
	place: Place,
	runCommand: RunCommand,
): Promise<number> {
	const joints = commands.slice(1).map(() => {
		const writer = new Pipe();
		return { writer, reader: new StreamInput(writer.source) };
	});
	const subshells = commands.map((_, index) => {
		const subshell = shell.fork();
		if (index > 0) subshell.descriptors.set(0, joints[index - 1]?.reader);
		if (index < joints.length) subshell.descriptors.set(1, joints[index]?.writer);
		return subshell;
	});
	if (place.isLast) handOver(shell);

	const seats = createLineup(joints);
	const runStage = async (command: Command, index: number): Promise<number> => {
		const [subshell, seat] = [subshells[index] as Shell, seats[index] as Seat];
		const isSeated = isPlain(command);
		if (!isSeated) seat.leave();
		const stagePlace = { isLast: true, seat: isSeated ? seat : undefined };
		return runToEnd(subshell, () => runCommand(subshell, command, stagePlace).finally(seat.leave));
	};
	const statuses = await Promise.all(commands.map(runStage));

	const hasFailed = (status: number, index: number): boolean => {
		const joint = joints[index];
		// A program that ignores SIGPIPE, or has none, sees an error instead.
		const sawError = status === 1 && joint?.writer.isBroken && subshells[index]?.failure?.isCutOff;
		const isCutOff = joint && (status === signalStatus(SIGPIPE) || sawError);
		return status !== 0 && !(isCutOff && shell.runtime.excusesBrokenPipes);
	};
	const deciding = shell.options.has('pipefail') ? statuses.map(hasFailed).lastIndexOf(true) : joints.length;
	const status = statuses[deciding] ?? 0;
	if (status !== 0) shell.failure = subshells[deciding]?.failure;
	return status;
}

/** Whether a stage is known to be a program or not without running anything, so that its neighbours can wait for it. */
const isPlain = (command: Command): boolean =>
	command.type === 'simple' &&
	![
		...command.words,
		...command.assignments.map(({ value }) => value),
		...command.redirections.map(({ target }) => target),
	].some(runsCommands);

const runsCommands = (word: Word): boolean =>
	word.some(
		(part) =>
			part.type === 'command' ||
			(part.type === 'arithmetic' && runsCommands(part.expression)) ||
			(part.type === 'parameter' && runsCommands(part.word ?? [])),
	);
