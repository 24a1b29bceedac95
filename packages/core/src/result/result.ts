import type { Command } from '../command/command.ts';
import { diagnoseExit } from '../diagnosis/diagnose.ts';
import type { StdioPlan } from '../stdio/plan.ts';
import { codeOf, isObject, messageOf } from '../system/shapes.ts';
import { signalDescription, signalName } from '../system/signals.ts';
import { abridge, escapeLines } from '../text/display.ts';
import { ProcessError } from './error.ts';
import { fullMessage, headline, messagesText, outputText, printable } from './message.ts';
import type { Outcome, Settled, Thrown } from './outcome.ts';
import { hideSecretFields, maskCause } from './secrets.ts';
import { capturedValue } from './values.ts';

/** The result of a run, or its error, which has the same fields. */
export function createResult(outcome: Outcome, command: Command, plan: StdioPlan, durationMs: number): Settled {
	const { startFailure, status, failure, isCut, isExcused } = outcome;
	// A call that was refused never had any outputs.
	const captures = command.lateError ? [] : outcome.captures;
	// Some runtimes report a failure to start a tick later, when a cancellation may have come first.
	const reason = startFailure ? undefined : outcome.reason;
	const failed = Boolean(startFailure || reason || failure || isCut) || (status?.code !== 0 && !isExcused);
	const signal = status?.signal === undefined ? undefined : signalName(status.signal, command.backend.host.platform);
	const captured = (test: (descriptor: number) => boolean): unknown =>
		capturedValue(
			captures.filter((capture) => test(capture.plan.descriptor)),
			command,
		);
	const stdio = plan.descriptors.map((_, index) => captured((descriptor) => descriptor === index));

	const fields = {
		command: command.text,
		escapedCommand: command.escapedText,
		cwd: command.surroundings.directory,
		durationMs,
		failed,
		timedOut: reason?.type === 'timeout',
		isCanceled: reason?.type === 'cancel',
		isGracefullyCanceled: reason?.type === 'cancel' && reason.isGraceful,
		isTerminated: signal !== undefined,
		isMaxBuffer: reason?.type === 'maxBuffer',
		isForcefullyTerminated: outcome.isForced === true,
		exitCode: status?.code,
		signal,
		signalDescription: signal && signalDescription(signal),
		stdout: stdio[1],
		stderr: stdio[2],
		all: command.settings.all ? captured((descriptor) => descriptor < 3) : undefined,
		stdio,
		ipcOutput: outcome.ipcOutput,
		pipedFrom: [],
	};
	return failed ? createError(outcome, command, fields) : assignDefined({}, fields);
}

function assignDefined(target: object, fields: object): Settled {
	const [from, to] = [fields, target] as [Record<string, unknown>, Record<string, unknown>];
	for (const name of Object.keys(from)) if (from[name] !== undefined) to[name] = from[name];
	return target as Settled;
}

interface Outputs {
	readonly stdio: readonly unknown[];
	readonly all: unknown;
}

function createError(outcome: Outcome, command: Command, fields: Outputs): Settled {
	const { call } = command;
	const [, stdout, stderr, ...others] = fields.stdio;
	const cut = outcome.isCut ? { cause: outputCut() } : undefined;
	const thrown = findCause(outcome, command) ?? cut;
	const originalMessage = thrown && printable(originalText(thrown.cause), command);
	const found = thrown && outcome.startFailure ? hintOf(thrown) : findExitHint(outcome, command, stderr ?? stdout);
	const hint = found && printable(found, command);
	const summary = `${headline(outcome, thrown, command)}: ${abridge(command.escapedText, 8 * 1024)}`;
	const shortMessage = [summary, originalMessage, thrown !== cut && cut?.cause.message, hint]
		.filter(Boolean)
		.join('\n');
	const outputs = [...(fields.all === undefined ? [stderr, stdout] : [fields.all]), ...others];
	const message = fullMessage(shortMessage, [...outputs, messagesText(outcome.ipcOutput, command)], command);

	const Class = (call.context.dialect.errorClass?.(call.isSync === true) ??
		ProcessError) as unknown as ErrorConstructor;
	// The system's errors quote names as they are, and `console.log` prints a cause's message with no escapes.
	const mask = outcome.startFailure ? (text: string) => escapeLines(command.redact(text)) : command.redact;
	const error = new Class(message, thrown && { cause: maskCause(thrown.cause, { ...command, redact: mask }) });
	// The error is made long after the call, so it borrows the caller's stack.
	error.stack = [`${error.name}: ${message}`, ...framesOf(call.site).map(command.redact)].join('\n');
	assignDefined(error, {
		shortMessage,
		originalMessage: originalMessage || undefined,
		hint,
		code: codeOf(thrown?.cause),
		...fields,
	});
	hideSecretFields(error, ['stdout', 'stderr', 'all', 'stdio', 'ipcOutput', 'cwd'], command);
	return error as unknown as Settled;
}

function outputCut(): Error {
	const message =
		'The output was cut: after the subprocess had been ended, the rest of it did not get through in time.';
	return Object.assign(new Error(message), { code: 'ERR_OUTPUT_CUT' });
}

function findCause({ startFailure, reason, failure }: Outcome, { call, file }: Command): Thrown | undefined {
	if (startFailure) return startFailure;
	if (reason?.type === 'cancel') return reason;
	if (!reason || (!call.isSync && reason.type === 'timeout')) return failure;
	if (!call.isSync) return { cause: new Error('maxBuffer exceeded') };
	const code = reason.type === 'timeout' ? 'ETIMEDOUT' : 'ENOBUFS';
	return { cause: Object.assign(new Error(`spawnSync ${file} ${code}`), { code }) };
}

/** When the cause is another run's error, only what that one began with: its command and output are not this run's. */
function originalText(cause: unknown): string {
	if (cause === undefined) return '';
	if (!(cause instanceof ProcessError) || !isObject(cause)) return messageOf(cause);
	return cause.originalMessage ?? '';
}

/** The diagnosis, or else the hint that a host gave its own error, as for a missing permission. */
const hintOf = ({ hint, cause }: Thrown): string | undefined =>
	hint ?? (isObject(cause) && typeof cause.hint === 'string' ? cause.hint : undefined);

function findExitHint({ reason, status }: Outcome, command: Command, stderr: unknown): string | undefined {
	if (reason || status?.code === undefined) return undefined;
	return diagnoseExit(status.code, () => outputText(stderr, command).slice(-4096), command);
}

const framesOf = ({ stack = '' }: { readonly stack?: string }): string[] =>
	stack.split('\n').filter((line) => /^\s+at |@/.test(line));
