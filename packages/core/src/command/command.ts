import type { ProcessBackend } from '../backend/backend.ts';
import type { Call, Word } from '../call/call.ts';
import { showShellLine } from '../quoting/line.ts';
import { refuseNul } from '../system/paths.ts';
import { escapeControls } from '../text/controls.ts';
import { displayArgument } from '../text/display.ts';
import { createRedactor, MASK, type Redactor } from '../text/redact.ts';
import { readShell, shellArguments, shellLine, withRuntime, wordText } from './program.ts';
import { readSettings, type Settings } from './settings.ts';
import { Surroundings } from './surroundings.ts';

/** A call that has been checked and worked out: what to start, and how to show it. */
export interface Command {
	readonly call: Call;
	readonly backend: ProcessBackend;
	readonly settings: Settings;
	readonly surroundings: Surroundings;
	/** The program to start: the shell, when there is one. */
	readonly file: string;
	readonly args: readonly string[];
	/** The line that the shell runs, when there is one. */
	readonly shellLine: string | undefined;
	/** `result.command`. */
	readonly text: string;
	/** `result.escapedCommand`. */
	readonly escapedText: string;
	readonly redact: Redactor;
	/** A wrong option that fails the run instead of being thrown. */
	readonly lateError: Error | undefined;
}

/** Checks a call, and throws a `TypeError` or an `UnsupportedError` if it cannot be run. Starts nothing. */
export function prepareCommand(call: Call): Command {
	const { options, context } = call;
	const { backend } = context;
	const { host } = backend;
	const lateError = context.conventions.checkOptions(options);
	const settings = readSettings(call);
	const { needsCurrentDirectory } = context.conventions;
	const surroundings = new Surroundings(options, host, { isScript: call.isScript, needsCurrentDirectory });
	const words = withRuntime(call, surroundings.directory);
	const texts = words.map((word) => refuseNul(wordText(word), 'The program and its arguments'));
	if (texts[0] === '') throw new TypeError('The program to run must not be an empty string.');

	const shell = readShell(options, host);
	const line = shell && shellLine(words, shell, options, host);
	const redact = createRedactor(options.redact as string[] | undefined);
	// Secrets are masked before quoting, which would change their spelling.
	const quotedLine = shell && options.quote !== false && redact(showShellLine(redactWords(words, redact), shell));
	const shown = texts.map(redact);
	return {
		call,
		backend,
		settings,
		surroundings,
		file: shell ?? (texts[0] as string),
		args: shell ? shellArguments(shell, line as string) : texts.slice(1),
		shellLine: line,
		text: quotedLine || redact(shown.join(' ')),
		escapedText: quotedLine
			? escapeControls(quotedLine)
			: redact(shown.map((text) => displayArgument(text, host.platform)).join(' ')),
		redact,
		lateError,
	};
}

/** Masks the values and leaves the shell's syntax, which says how the rest of the line is to be quoted. */
function redactWords(words: readonly Word[], redact: Redactor): Word[] {
	const maskValues = (word: Word, mask: Redactor): Word => ({
		...word,
		parts: word.parts.map((part) => (part.isLiteral ? part : { ...part, text: mask(part.text) })),
	});
	return words.map((word) => {
		const masked = maskValues(word, redact);
		// A secret may only be one in its context, as a password is in a URL.
		return redact(wordText(masked)) === wordText(masked) ? masked : maskValues(word, () => MASK);
	});
}
