import type { Command } from '../command/command.ts';
import type { StdioPlan } from '../stdio/plan.ts';
import { assignDefined } from '../system/shapes.ts';
import { signalDescription, signalName } from '../system/signals.ts';
import { createError } from './failure.ts';
import { isSuccess, type Outcome, type Settled } from './outcome.ts';
import { capturedValue } from './values.ts';

/** The result of a run, or its error, which has the same fields. */
export function createResult(outcome: Outcome, command: Command, plan: StdioPlan, durationMs: number): Settled {
	// A call that was refused never had any outputs.
	const captures = command.lateError ? [] : outcome.captures;
	const captured = (chosen: Outcome['captures']): unknown => {
		try {
			return capturedValue(chosen, command);
		} catch (cause) {
			outcome.failure ??= { cause: tooLong(cause) };
			return undefined;
		}
	};
	const stdio = new Array<unknown>(plan.descriptors.length).fill(undefined);
	for (const capture of captures) stdio[capture.plan.descriptor] = captured([capture]);
	const all = command.settings.all ? captured(captures.filter((each) => each.plan.descriptor < 3)) : undefined;

	const { startFailure, status, failure, isCut, isExcused } = outcome;
	// Some runtimes report a failure to start a tick later, when a cancellation may have come first.
	const reason = startFailure ? undefined : outcome.reason;
	const failed =
		Boolean(startFailure || reason || failure || isCut) || !(isExcused || isSuccess(status, command.settings));
	const signal = status?.signal === undefined ? undefined : signalName(status.signal, command.backend.host.platform);
	const { options, context } = command.call;
	const { conventions } = context;
	const shown = command.show();
	const fields = {
		command: shown.command,
		escapedCommand: shown.escapedCommand,
		cwd: command.surroundings.directory,
		durationMs,
		usage: conventions.reports('usage', options) ? status?.usage : undefined,
		failed,
		timedOut: reason?.type === 'timeout',
		isCanceled: reason?.type === 'cancel',
		isGracefullyCanceled: reason?.type === 'cancel' && reason.isGraceful,
		isTerminated: signal !== undefined,
		isMaxBuffer: reason?.type === 'maxBuffer',
		isMaxMemory: conventions.reports('maxMemory', options) ? reason?.type === 'maxMemory' : undefined,
		isForcefullyTerminated: outcome.isForced === true,
		exitCode: status?.code,
		signal,
		signalDescription: signal && signalDescription(signal),
		stdout: stdio[1],
		stderr: stdio[2],
		all,
		stdio,
		ipcOutput: outcome.ipcOutput,
		pipedFrom: [],
	};
	return failed ? createError(outcome, command, fields) : (assignDefined({}, fields) as Settled);
}

function tooLong(cause: unknown): Error {
	const message =
		"The output is too long for one string. Use `encoding: 'buffer'`, `lines`, or a loop with `buffer: false`.";
	return Object.assign(new RangeError(message, { cause }), { code: 'ERR_STRING_TOO_LONG' });
}
