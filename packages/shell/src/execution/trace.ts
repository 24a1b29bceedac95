import { expandToText } from '../expansion/words.ts';
import type { Channel } from '../io/channel.ts';
import { parseDocument } from '../parsing/script.ts';
import type { Assignment } from '../parsing/tree.ts';
import type { Shell } from '../state/shell.ts';
import { encode, quoteIfNeeded } from '../system/text.ts';

/** Prints an expanded command, for `set -x`. `stderr` is as it was before the command's own redirections. */
export async function trace(
	shell: Shell,
	stderr: Channel,
	assignments: readonly Assignment[],
	words: readonly string[],
): Promise<void> {
	const settings = assignments.map(({ name }) => `${name}=${quoteIfNeeded(shell.variables.get(name) ?? '')}`);
	const line = `${await expandPrompt(shell)}${[...settings, ...words.map(quoteIfNeeded)].join(' ')}\n`;
	try {
		await shell.task.until(Promise.resolve(stderr.write(encode(shell.runtime.toShown(line)))));
	} catch {
		shell.task.check();
	}
}

/** `PS4`, expanded without tracing itself. */
async function expandPrompt(shell: Shell): Promise<string> {
	const prompt = shell.variables.get('PS4') ?? '';
	const { substitutionStatus } = shell;
	shell.options.delete('xtrace');
	try {
		return await expandToText(shell, parseDocument(prompt, shell));
	} catch {
		return prompt;
	} finally {
		shell.options.add('xtrace');
		shell.substitutionStatus = substitutionStatus;
	}
}
