import { invalid } from '../core.ts';
import type { Shell } from '../state/shell.ts';
import { mergeOptions } from './options.ts';
import { masked, type Platform, runScript } from './run-script.ts';
import { fromText } from './template.ts';
import type { ShellOptions, ShellSession, SurroundingOption } from './types.ts';

const SURROUNDINGS: readonly SurroundingOption[] = ['cwd', 'env', 'extendEnv', 'preferLocal', 'localDir'];

/** A shell in which each script starts from what the last one left. */
export function createSession(platform: Platform, bound: ShellOptions): ShellSession {
	let previous: Shell | undefined;
	let isBusy = false;

	const onStart = (shell: Shell): void => {
		previous = shell;
		isBusy = true;
	};
	const onEnd = (): void => {
		isBusy = false;
	};

	const run = (script: unknown, given?: unknown): unknown => {
		if (typeof script !== 'string') throw invalid('A script', 'a string', script);
		if (isBusy) throw new Error('A session runs one script at a time: `await` the last one first.');
		const own = mergeOptions({}, given);
		const misplaced = SURROUNDINGS.find((name) => name in own);
		if (misplaced) throw new TypeError(`The \`${misplaced}\` option is for the whole session: give it to \`sh()\`.`);
		const options = { ...mergeOptions(bound, own), ...(previous && { cwd: previous.cwd }) };
		try {
			return runScript(platform, {
				...fromText(script),
				options,
				isStrict: false,
				memory: previous,
				onStart,
				onEnd,
				wrapper: run,
			});
		} catch (error) {
			throw masked(error, options);
		}
	};
	return { run } as ShellSession;
}
