import type { Options, Pipeline, Result } from 'polyspawn';
import { createAborter } from '../core.ts';
import { SIGPIPE } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { isWindows, withUmask } from '../system/host.ts';
import type { Wiring } from './wiring.ts';

/** A program that is ready to start. */
export interface Launch {
	readonly shell: Shell;
	readonly file: string;
	readonly args: readonly string[];
	readonly options: Options;
	readonly wiring: Wiring;
}

/** A program that has been started. */
export interface Started {
	readonly pid: number | undefined;
	readonly result: Promise<Result>;
	kill(signal: number): void;
}

/**
 * Starts programs, each piped into the next by `.pipe()`, so that where the backend can, the bytes do not pass through
 * this process.
 */
export function startChain(launches: readonly Launch[]): Started[] {
	const started: Started[] = [];
	let previous: Pipeline | undefined;
	for (const [index, { shell, file, args, options, wiring }] of launches.entries()) {
		const isLast = index === launches.length - 1;
		const stdio = [...wiring.stdio];
		if (!isLast) stdio[1] = 'pipe';
		if (previous) {
			stdio[0] = 'pipe';
			// `.pipe()` gives no way to end its command but `cancelSignal`, and a source that has one is relayed.
			const aborter = isLast || shell.runtime.isBounded ? createAborter() : undefined;
			previous = previous.pipe(file, args, { ...options, stdio, cancelSignal: aborter?.signal } as Options);
			started.push({ pid: undefined, result: previous, kill: () => aborter?.abort() });
			continue;
		}
		const subprocess = withUmask(shell.umask, () =>
			shell.runtime.api.run(file, args, { ...options, stdio } as Options),
		);
		previous = subprocess;
		// A program's pipes are mostly sockets, and closing one that has unread bytes gives an error, not the signal.
		if (!isWindows) wiring.onBrokenPipe = () => subprocess.kill(SIGPIPE);
		started.push({ pid: subprocess.pid, result: subprocess, kill: (signal) => subprocess.kill(signal) });
	}
	return started;
}
