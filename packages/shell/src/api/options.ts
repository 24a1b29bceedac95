import type { Options } from 'polyspawn';
import { invalid, mergeRunOptions } from '../core.ts';
import type { ShellOptions } from './types.ts';

/** The options of `run` that only a real process can have. */
const FOR_PROCESSES = [
	...'argv0 concurrency detached forwardSignals gid gracefulCancel ipc ipcInput maxMemory node'.split(' '),
	...'nodeOptions nodePath quote serialization shell terminal uid windowsVerbatimArguments'.split(' '),
];

/** Bound options with more on top, merged as `run` merges them. The core checks them when a script is run. */
export function mergeOptions(bound: ShellOptions, given: unknown = {}): ShellOptions {
	if (typeof given !== 'object' || given === null || Array.isArray(given))
		throw invalid('The options of a script', 'an object', given);
	const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
	const misplaced = FOR_PROCESSES.find((name) => name in defined);
	if (misplaced) throw new TypeError(`A script has no \`${misplaced}\` option, since it is not a process of its own.`);
	return mergeRunOptions({ ...bound }, defined);
}

/** The options of the run that stands for the whole script. */
export function scriptOptions(options: ShellOptions): Options {
	const { stdin, stdio, input, inputFile, redact } = options;
	const hasInput = (stdin ?? stdio ?? input ?? inputFile) !== undefined;
	// A value is shown quoted, and a secret must not escape its mask by that.
	const spellings = (secret: unknown): unknown[] => [
		secret,
		...(typeof secret === 'string' ? [secret.replaceAll("'", "'\\''")] : []),
	];
	return {
		...options,
		...(!hasInput && { stdin: 'inherit' }),
		...(Array.isArray(redact) && { redact: redact.flatMap(spellings) as string[] }),
		// With `shell`, the command is shown as it was written.
		shell: 'sh',
		// Each program sees to its own.
		cleanup: false,
	};
}

/** The options that each of its programs is run with. */
export function programOptions(options: ShellOptions, isReal: boolean): Options {
	const { cleanup, drainTimeout, forceKillAfterDelay, killSignal, redact, windowsHide } = options;
	// As with the `shell` option, ending a script ends all that it started.
	const { killDescendants = isReal } = options;
	return {
		cleanup,
		drainTimeout,
		forceKillAfterDelay,
		killDescendants,
		killSignal,
		redact,
		windowsHide,
		verbose: 'none',
	};
}
