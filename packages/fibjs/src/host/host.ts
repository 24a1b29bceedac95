import type { Host } from '@polyspawn/core';
import { builtin } from '../runtime.ts';
import { startScript } from '../spawn/script.ts';
import { getEnv, wholeEnvironment } from '../system/environment.ts';
import { decode, encode } from '../system/text.ts';
import { createDecoder } from './decoders.ts';
import { onExit } from './exit-hooks.ts';
import { createFiles } from './files.ts';
import { parentPort } from './parent-port.ts';
import { runAfterDeath } from './survivor.ts';

/** The world around a fibjs process. */
export function createHost(): Host {
	const isPosix = process.platform !== 'win32';
	const host: Host = {
		platform: process.platform,
		pid: process.pid,
		cwd: () => process.cwd(),
		getEnv,
		listEnv: () => wholeEnvironment(undefined),
		files: createFiles(() => host),
		encode,
		decode,
		createDecoder,
		kill,
		onExit,
		...(isPosix && { runAfterDeath: (script, args) => runAfterDeath(script, args, host) }),
		inspect: (value) => builtin('util').inspect(value),
		cpuCount: () => builtin('os').cpuNumbers(),
		isTerminal: (descriptor) => builtin('tty').isatty(descriptor),
		scriptRunner: () => ({ file: process.execPath, args: [], flags: process.execArgv, isNode: false }),
		parentPort,
	};
	return host;
}

/** There is no `process.kill`, so the shell's has to do. It never signals a group. */
function kill(pid: number, signal: number): boolean {
	try {
		return pid > 1 && startScript('kill "-$1" "$2"', [`${signal}`, `${pid}`]).join() === 0;
	} catch {
		return false; // There is no shell, or no room for one more process.
	}
}
