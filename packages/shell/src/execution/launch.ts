import { backend, type ExitStatus, type Options, type Pipeline, type Result } from 'polyspawn';
import { createAborter, Descendants, signalNumber } from '../core.ts';
import { SIGKILL, SIGPIPE, SIGTERM } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { isHarmless } from '../state/task.ts';
import { runningPrograms } from '../system/backend.ts';
import { host, isWindows, withUmask } from '../system/host.ts';
import type { Wiring } from './wiring.ts';

/** A program that is ready to start. */
export interface Launch {
	readonly shell: Shell;
	readonly file: string;
	readonly args: readonly string[];
	readonly options: Options;
	readonly wiring: Wiring;
	/** The program is a child of the process that is started, so a signal for it has to reach descendants. */
	readonly isIndirect: boolean;
}

/** A program that has been started. */
export interface Started {
	readonly pid?: number | undefined;
	/** Settles once it has exited and its output has ended. */
	readonly result: Promise<Result>;
	/** Settles at the exit itself, where that can be known. */
	readonly exited?: Promise<ExitStatus> | undefined;
	kill(signal: number): void;
}

/**
 * Starts programs, each piped into the next by `.pipe()`, so that where the backend can, the bytes do not pass through
 * this process.
 */
export function startChain(launches: readonly Launch[]): Started[] {
	const started: Started[] = [];
	for (const [index, launch] of launches.entries()) {
		const isLast = index === launches.length - 1;
		const source = started.at(-1)?.result as Pipeline | undefined;
		const stdio = [...launch.wiring.stdio];
		if (source) stdio[0] = 'pipe';
		if (!isLast) stdio[1] = 'pipe';
		const options = { ...launch.options, stdio } as Options;
		started.push(source ? startNext(source, launch, options, isLast) : startFirst(launch, options));
	}
	return started;
}

function startFirst({ shell, file, args, wiring }: Launch, options: Options): Started {
	const { api, isReal } = shell.runtime;
	const subprocess = withUmask(shell.umask, () => api.run(file, args, options));
	const { pid } = subprocess;
	// What the shell's own backend does by itself.
	if (!isReal && !isWindows) wiring.onBrokenPipe = () => subprocess.kill(SIGPIPE);
	const exited = isReal ? runningPrograms.get(pid)?.exited : undefined;
	return { pid, result: subprocess, exited, kill: (signal) => subprocess.kill(signal) };
}

function startNext(source: Pipeline, { shell, file, args }: Launch, options: Options, isLast: boolean): Started {
	const { isReal, isBounded } = shell.runtime;
	// `.pipe()` gives no way to signal its command, so that is found as a descendant is, by a variable.
	const tree = isReal && !isWindows ? new Descendants(backend) : undefined;
	// `cancelSignal` bounds the wait for it as well, but one in the middle would have its output relayed.
	const aborter = isLast || isBounded || !tree ? createAborter() : undefined;
	const env = tree ? { ...options.env, [tree.marker]: '1' } : options.env;
	const result = source.pipe(file, args, { ...options, env, cancelSignal: aborter?.signal } as Options);
	const killSignal = signalNumber(options.killSignal ?? SIGTERM, host.platform);
	const kill = (signal: number): void => {
		if (tree && (!aborter || signal !== killSignal)) tree.signal(tree.find(undefined), signal);
		if (signal === killSignal || signal === SIGKILL || (!tree && !isHarmless(signal))) aborter?.abort();
	};
	return { result, kill };
}
