import type { Command } from '../command/command.ts';
import { escapeControls } from '../text/controls.ts';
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
	const before = lines.at(-1) as string;
	const after = text.slice(offset, offset + CONTEXT + 1).split(/\r?\n/, 1)[0] as string;
	const head = before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before;
	const tail = after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after;
	const excerpt = escapeControls(secrets.mask(head + tail));
	const indent = Math.min(escapeControls(secrets.mask(`${head}…`)).length - 1, excerpt.length);
	const what = offset === text.length ? 'It ends too soon' : 'It goes wrong';
	return `${what}, at line ${lines.length}, column ${before.length + 1}:\n${excerpt}\n${' '.repeat(indent)}^`;
}
