import type { Command } from '../command/command.ts';
import { maskValue } from '../secrets/values.ts';
import { codeOf, isBytes } from '../system/shapes.ts';
import { signalDescription, signalName } from '../system/signals.ts';
import { displayValue } from '../text/display.ts';
import { stripFinalNewline } from '../text/lines.ts';
import { isSuccess, type Outcome, type Thrown } from './outcome.ts';

const MESSAGE_LIMIT = 64 * 1024;
/** More than this much from each end of an output could never be shown. */
const END_LENGTH = 4 * MESSAGE_LIMIT;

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
	if (reason?.type === 'timeout' && reason.isIdle)
		return `Command timed out after ${settings.idleTimeout} milliseconds with no output (\`idleTimeout\`)${forced}`;
	if (reason?.type === 'maxMemory')
		return `Command held ${reason.bytes} bytes of memory, more than its \`maxMemory\` of ${settings.maxMemory}${forced}`;
	if (reason?.type === 'timeout') return `Command timed out after ${settings.timeout} milliseconds${forced}`;
	if (reason?.type === 'maxBuffer')
		return `Command's ${reason.name} was larger than ${reason.limit} ${reason.unit}${forced}`;
	if (reason?.isGraceful) return `Command was gracefully canceled${forced || ` with ${how}`}`;
	if (reason) return `Command was canceled${forced}`;
	if (isForced && !isExcused) return `Command was killed with ${describe(settings.killSignal)}${forced}`;
	if (!status || isSuccess(status, settings) || isExcused) return withCode(thrown?.cause);
	if (status.code === 0) return 'Command failed with exit code 0, which is not in `successCodes`';
	return `Command ${status.signal === undefined ? 'failed' : 'was killed'} with ${how}`;
}

/** The short message, then the head and the tail of each output. */
export function fullMessage(
	shortMessage: string,
	outputs: readonly unknown[],
	isCutShort: boolean,
	command: Command,
): string {
	const { secrets } = command;
	// Output that was cut short may stop in the middle of a secret.
	const maskEnd = (text: string): string => (isCutShort ? secrets.mask(`${text}…`).replace(/…$/, '') : text);
	const texts = outputs.map((output) => maskEnd(stripFinalNewline(outputText(output, command)))).filter(Boolean);
	let room = MESSAGE_LIMIT - command.backend.host.encode(shortMessage).length - 2 * texts.length;
	// The shortest go first, and leave to the others whatever they do not need.
	const order = [...texts.keys()].sort(
		(first, second) => (texts[first] as string).length - (texts[second] as string).length,
	);
	for (const [position, index] of order.entries()) {
		const text = secrets.printable(texts[index] as string, Math.floor(room / (order.length - position)));
		room -= command.backend.host.encode(text).length;
		texts[index] = text;
	}
	return [shortMessage, ...texts].join('\n\n');
}

/** The text in a captured value, or its two ends, since all of it may not fit in a string. Objects have none. */
export function outputText(output: unknown, command: Command): string {
	if (typeof output === 'string') return ends(output, (text) => text);
	if (isBytes(output)) return ends(output, (bytes) => command.backend.host.decode(bytes, 'utf8'));
	if (!Array.isArray(output)) return '';
	const lineOf = (item: unknown): string => (Array.isArray(item) ? '' : stripFinalNewline(outputText(item, command)));
	const take = (items: readonly unknown[]): string[] => {
		const lines: string[] = [];
		for (let index = 0, length = 0; index < items.length && length < END_LENGTH; index++) {
			lines.push(lineOf(items[index]));
			length += (lines[index] as string).length;
		}
		return lines;
	};
	const head = take(output);
	const tail = take(output.slice(head.length).reverse()).reverse();
	return [...head, ...tail].filter(Boolean).join('\n');
}

function ends<Whole extends string | Uint8Array>(whole: Whole, toText: (part: Whole) => string): string {
	if (whole.length <= 2 * END_LENGTH) return toText(whole);
	return `${toText(whole.slice(0, END_LENGTH) as Whole)}…${toText(whole.slice(-END_LENGTH) as Whole)}`;
}

/** The messages that the child sent, one an item. */
export const messageTexts = (messages: readonly unknown[], { backend, secrets }: Command): string[] =>
	messages.map((message) => displayValue(maskValue(message, secrets), backend.host));
