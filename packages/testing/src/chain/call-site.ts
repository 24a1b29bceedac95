import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where in the test a step was written. Its stack is formatted only if it is needed. */
export interface CallSite {
	readonly stack?: string;
}

/** The frames of the test. Ours are told by their file: Bun drops tail calls, so neither counting nor names would do. */
export function framesOf({ stack = '' }: CallSite): string[] {
	const frames = stack.split('\n').filter((line) => /^\s+at /.test(line));
	const first = frames.findIndex((frame) => nameIn(frame) !== nameIn(frames[0]));
	return frames.slice(Math.max(first, 0));
}

/** The site as `at file:line:column`. */
export function placeOf(site: CallSite): string | undefined {
	return framesOf(site)[0]
		?.trim()
		.replace(/^at .*\((.*)\)$/, 'at $1');
}

/** The path of the test's file, if it has one. */
export function fileOf(site: CallSite): string | undefined {
	const name = nameIn(framesOf(site)[0]);
	if (name.startsWith('file:')) return fileURLToPath(name);
	return path.isAbsolute(name) ? name : undefined;
}

function nameIn(frame = ''): string {
	return frame.replace(/^\s+at (?:.*? \(|async )?|:\d+(?::\d+)?\)?$/g, '');
}
