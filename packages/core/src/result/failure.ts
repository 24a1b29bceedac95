import type { Command } from '../command/command.ts';
import { diagnoseExit } from '../diagnosis/diagnose.ts';
import { explainSyntax } from '../diagnosis/syntax.ts';
import { hideSecretFields, maskValue } from '../secrets/values.ts';
import { assignDefined, codeOf, isObject, messageOf } from '../system/shapes.ts';
import { abridge, escapeLines } from '../text/display.ts';
import { ProcessError } from './error.ts';
import { fullMessage, headline, messageTexts, outputText } from './message.ts';
import type { Outcome, Settled, Thrown } from './outcome.ts';

interface Outputs {
	readonly escapedCommand: string;
	readonly stdio: readonly unknown[];
	readonly all: unknown;
}

/** The error of a failed run, which has the result's `fields` too. */
export function createError(outcome: Outcome, command: Command, fields: Outputs): Settled {
	const { call, secrets } = command;
	const [, stdout, stderr, ...others] = fields.stdio;
	const cut = outcome.isCut ? { cause: outputCut() } : undefined;
	const thrown = findCause(outcome, command) ?? cut;
	const originalMessage = thrown && secrets.printable(originalText(thrown.cause));
	const found = thrown && outcome.startFailure ? hintOf(thrown) : findExitHint(outcome, command, stderr ?? stdout);
	const hints = [found, outcome.reason || outcome.status?.signal ? undefined : explainSyntax(command)].filter(Boolean);
	const hint = hints.length > 0 ? secrets.printable(hints.join(' ')) : undefined;
	const summary = `${secrets.mask(headline(outcome, thrown, command))}: ${abridge(fields.escapedCommand, 8 * 1024)}`;
	const shortMessage = [summary, originalMessage, thrown !== cut && cut?.cause.message, hint]
		.filter(Boolean)
		.join('\n');
	const outputs = [...(fields.all === undefined ? [stderr, stdout] : [fields.all]), ...others];
	const isCutShort = Boolean(outcome.reason || outcome.isCut || outcome.status?.signal);
	const message = fullMessage(
		shortMessage,
		[...outputs, messageTexts(outcome.ipcOutput, command)],
		isCutShort,
		command,
	);

	const Class = (call.context.dialect.errorClass?.(call.isSync === true) ??
		ProcessError) as unknown as ErrorConstructor;
	// The system's errors quote names as they are, and `console.log` prints a cause's message with no escapes.
	const mask = outcome.startFailure ? (text: string) => escapeLines(secrets.mask(text)) : secrets.mask;
	const error = new Class(message, thrown && { cause: maskValue(thrown.cause, secrets, mask) });
	// The error is made long after the call, so it borrows the caller's stack.
	error.stack = [`${error.name}: ${message}`, ...framesOf(call.site).map(secrets.mask)].join('\n');
	assignDefined(error, {
		shortMessage,
		originalMessage: originalMessage || undefined,
		hint,
		code: maskValue(codeOf(thrown?.cause), secrets),
		...fields,
	});
	hideSecretFields(error, ['stdout', 'stderr', 'all', 'stdio', 'ipcOutput', 'cwd'], secrets);
	return error as unknown as Settled;
}

function outputCut(): Error {
	const message =
		'The output was cut: after the subprocess had been ended, the rest of it did not get through in time.';
	return Object.assign(new Error(message), { code: 'ERR_OUTPUT_CUT' });
}

function findCause(
	{ startFailure, reason, failure, explanation }: Outcome,
	{ call, file }: Command,
): Thrown | undefined {
	if (startFailure) return startFailure;
	if (reason?.type === 'cancel') return reason;
	if (!reason || (!call.isSync && reason.type !== 'maxBuffer'))
		return failure ?? (explanation && { cause: explanation });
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
	return diagnoseExit(status.code, () => command.secrets.mask(outputText(stderr, command)).slice(-4096), command);
}

const framesOf = ({ stack = '' }: { readonly stack?: string }): string[] =>
	stack.split('\n').filter((line) => /^\s+at |@/.test(line));
