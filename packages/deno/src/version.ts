import { featureTest } from '@polyspawn/compat';
import { deno } from './runtime.ts';

/** The oldest Deno that is supported. */
export const OLDEST = '2.2';

/** The version that brought each thing which the oldest lacks. */
export const SINCE = {
	/** `Deno.Command` takes `detached`. */
	detached: '2.4',
	/** A child that has been unreferenced outlives the worker that started it. */
	sparing: '2.7.14',
	/** `node:child_process` takes `argv0`. */
	argv0: '2.7.14',
	/** `node:child_process` takes `uid` and `gid`. */
	layerUserIds: '2.7.14',
	/** `node:child_process` tells death by a signal from an exit code. */
	layerSignals: '2.7.14',
	/** Any descriptor can be any of a child's. Before, 0 to 2 meant `'inherit'`, and only those three could be set. */
	sharing: '2.7.14',
	/** A stream from `Readable.toWeb()` can be canceled. */
	webCancel: '2.5.6',
	/** A process can be started although this one's directory has been deleted. */
	anyDirectory: '2.8',
	/** It shows whether `process` has been used. */
	processMark: '2.9.6',
	/** `node:tty` can open a descriptor that is not stdin. */
	terminal: '2.7.14',
} as const;

/** Whether this Deno has it. */
export const has: (feature: keyof typeof SINCE) => boolean = featureTest(SINCE, () => deno().version.deno);
