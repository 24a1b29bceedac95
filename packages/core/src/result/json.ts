import type { Command } from '../command/command.ts';
import type { Secrets } from '../secrets/secrets.ts';
import { escapeControls } from '../text/controls.ts';
import { stripSequences } from '../text/display.ts';
import { findJsonFault } from '../text/json-fault.ts';

/** How much of the line is shown on each side of the fault. */
const CONTEXT = 40;

/** A command's output as JSON. Each runtime words its complaint differently, and not all say where, so this does. */
export function parseJson(output: string, command: Command): unknown {
	const text = output.replace(/^\uFEFF/, '');
	try {
		return JSON.parse(text);
	} catch {
		const subject = `The output of this command is not JSON: ${command.secrets.printable(command.show().escapedCommand)}`;
		const detail = text.trim() === '' ? 'It printed nothing.' : showFault(text.trimEnd(), command);
		throw Object.assign(new SyntaxError(`${subject}\n${detail}`), { code: 'ERR_INVALID_JSON' });
	}
}

function showFault(text: string, { secrets }: Command): string {
	const offset = findJsonFault(text);
	const lines = text.slice(0, offset).split('\n');
	const start = lines.at(-1) as string;
	const [before, after] = maskAround(start, text.slice(offset).split(/\r?\n/, 1)[0] as string, secrets);
	const head = escapeControls(before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before);
	const tail = escapeControls(after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after);
	const what = offset === text.length ? 'It ends too soon' : 'It goes wrong';
	return `${what}, at line ${lines.length}, column ${start.length + 1}:\n${head}${tail}\n${' '.repeat(head.length)}^`;
}

/** The two parts of a line, masked as a whole: a secret may lie across the fault, or across a cut that comes later. */
function maskAround(before: string, after: string, secrets: Secrets): [string, string] {
	const line = before + after;
	// A colour is often the fault itself, so it stays unless it hides a secret.
	const hidesNothing = secrets.plain(line) === stripSequences(secrets.mask(line));
	const mask = (text: string): string => (hidesNothing ? secrets.mask(text) : secrets.plain(text));
	const [whole, start] = [mask(line), mask(before)];
	let length = 0;
	while (length < start.length && start[length] === whole[length]) length++;
	return [whole.slice(0, length), whole.slice(length)];
}
