import type { ProcessBackend } from '../backend/backend.ts';
import type { Call } from '../call/call.ts';
import { Secrets } from '../secrets/secrets.ts';
import { spellingsInOutput } from '../secrets/spellings.ts';
import { refuseNul } from '../system/paths.ts';
import { readShell, shellArguments, shellLine, withRuntime, wordText } from './program.ts';
import { readSettings, type Settings } from './settings.ts';
import { type Shown, showLine, showWords } from './shown.ts';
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
	readonly secrets: Secrets;
	/** The command for people. It is worked out when asked for, since a pipe may have added secrets by then. */
	show(): Shown;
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
	const secrets = new Secrets(options.redact, host);
	for (const secret of (options.redact ?? []) as string[]) {
		secrets.add(spellingsInOutput(secret, settings.encoding, settings.delimiter, host));
	}
	return {
		call,
		backend,
		settings,
		surroundings,
		file: shell ?? (texts[0] as string),
		args: shell ? shellArguments(shell, line as string) : texts.slice(1),
		shellLine: line,
		secrets,
		show: secrets.remember(() =>
			shell && options.quote !== false ? showLine(words, shell, secrets) : showWords(texts, secrets),
		),
		lateError,
	};
}
