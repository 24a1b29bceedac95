import type { Host } from '@polyspawn/core';
import { bare, isPosix, os } from '../runtime.ts';
import { kill } from '../spawn/launch.ts';
import { cwd, getEnv, wholeEnvironment } from '../spawn/surroundings.ts';
import { clock } from './clock.ts';
import { files } from './files.ts';
import { parentPort } from './parent-port.ts';
import { onExit, onSignal } from './signals.ts';
import { runAfterDeath } from './survivor.ts';
import { isTerminal, terminalWidth } from './terminal.ts';

/** The world around a Bare process. */
export function createHost(): Host {
	// Nothing outlives the first process of a container.
	const canBeSurvived = isPosix && bare.pid !== 1 && files.stat('/bin/sh')?.isExecutable;
	return {
		platform: bare.platform,
		pid: bare.pid,
		cwd,
		getEnv,
		listEnv: () => wholeEnvironment(),
		clock,
		files,
		encode: (text) => Buffer.from(text),
		decode: (bytes, encoding) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(encoding),
		kill,
		onExit,
		onSignal,
		...(canBeSurvived && { runAfterDeath }),
		inspect: (value) => require('bare-inspect')(value),
		cpuCount: () => os.availableParallelism(),
		isTerminal,
		terminalWidth,
		scriptRunner: () => ({ file: os.execPath(), args: [], flags: [], isNode: false }),
		parentPort,
	};
}
