import type { Command } from '../command/command.ts';
import { codeOf, isBytes } from '../system/shapes.ts';
import { signalDescription, signalName } from '../system/signals.ts';
import { abridge, displayValue, escapeLines, stripSequences } from '../text/display.ts';
import { stripFinalNewline } from '../text/lines.ts';
import type { Outcome, Thrown } from './outcome.ts';

const MESSAGE_LIMIT = 64 * 1024;
/** The most that the command, the cause or the hint may each take of it. */
const PART_LIMIT = 8 * 1024;

/** A text made fit to print: secrets masked, controls spelled out, and at most `limit` bytes. */
export function printable(text: string, { redact }: Pick<Command, 'redact'>, limit = PART_LIMIT): string {
	// Masked before any cut, which could split a secret, and again once colours are gone, since they can hide one.
	const masked = redact(stripSequences(redact(text)));
	// The first cut only saves work.
	const rough = masked.length > limit * 4 ? `${masked.slice(0, limit * 2)}\n${masked.slice(-limit * 2)}` : masked;
	return abridge(escapeLines(rough), limit);
}

/** The first words of an error's message. The order of these cases is the order in which reasons win. */
export function headline(
	{ startFailure, reason, status, isForced, isExcused }: Outcome,
	thrown: Thrown | undefined,
	command: Command,
): string {
	const { settings, backend } = command;
	const describe = (signal: string | number): string => {
		const name = signalName(signal, backend.host.platform);
		return signalDescription(name) ? `${name} (${signalDescription(name)})` : name;
	};
	const withCode = (error: unknown): string =>
		codeOf(error) ? `Command failed with ${codeOf(error)}` : 'Command failed';
	const forced = isForced ? ` and was forcefully terminated after ${settings.forceKillAfter} milliseconds` : '';
	const how = status?.signal === undefined ? `exit code ${status?.code}` : describe(status.signal);

	if (startFailure) return withCode(startFailure.cause);
	if (reason?.type === 'timeout') return `Command timed out after ${settings.timeout} milliseconds${forced}`;
	if (reason?.type === 'maxBuffer')
		return `Command's ${reason.name} was larger than ${reason.limit} ${reason.unit}${forced}`;
	if (reason?.isGraceful) return `Command was gracefully canceled${forced || ` with ${how}`}`;
	if (reason) return `Command was canceled${forced}`;
	if (isForced) return `Command was killed with ${describe(settings.killSignal)}${forced}`;
	if (!status || status.code === 0 || isExcused) return withCode(thrown?.cause);
	return `Command ${status.signal === undefined ? 'failed' : 'was killed'} with ${how}`;
}

/** The short message, then the head and the tail of each output. */
export function fullMessage(shortMessage: string, outputs: readonly unknown[], command: Command): string {
	const texts = outputs.map((output) => stripFinalNewline(outputText(output, command))).filter(Boolean);
	let room = MESSAGE_LIMIT - command.backend.host.encode(shortMessage).length - 2 * texts.length;
	// The shortest go first, and leave to the others whatever they do not need.
	const order = [...texts.keys()].sort(
		(first, second) => (texts[first] as string).length - (texts[second] as string).length,
	);
	for (const [position, index] of order.entries()) {
		const text = printable(texts[index] as string, command, Math.floor(room / (order.length - position)));
		room -= command.backend.host.encode(text).length;
		texts[index] = text;
	}
	return [shortMessage, ...texts].join('\n\n');
}

/** The text in a captured value. Objects have none. */
export function outputText(output: unknown, command: Command): string {
	if (typeof output === 'string') return output;
	if (isBytes(output)) return command.backend.host.decode(output, 'utf8');
	if (!Array.isArray(output)) return '';
	return output
		.map((item) => (Array.isArray(item) ? '' : stripFinalNewline(outputText(item, command))))
		.filter(Boolean)
		.join('\n');
}

/** The messages that the child sent, one a line. */
export const messagesText = (messages: readonly unknown[], { backend }: Command): string =>
	messages.map((message) => displayValue(message, backend.host)).join('\n');
