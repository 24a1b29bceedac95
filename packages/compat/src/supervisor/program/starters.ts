import type { NetConnectOpts } from 'node:net';
import type { Duplex } from 'node:stream';
import type { ExitStatus } from '@polyspawn/core';
import { signalOnDeno } from '../../host/deno-signals.ts';
import { closeAllOnExec } from '../../spawn/bun-close-on-exec.ts';
import { extraDescriptor } from '../../spawn/bun-descriptors.ts';
import { type BunUsage, bunStatus } from '../../spawn/bun-status.ts';
import { toUnnamedSignal, withTrueStatus } from '../../spawn/deno-status.ts';
import { reclaimingPipes } from '../../spawn/node-reclaim.ts';
import { toStatus } from '../../spawn/status.ts';
import type { WebReadable, WebWritable } from '../../streams/web.ts';
import type { Job, Starter } from '../job.ts';
import { load } from './load.ts';
import { type BunSink, bunInput, nodePipe, type Pipe, webInput, webOutput } from './pipes.ts';

/** A process, whichever API started it. Without a `pid`, `exited` says why it did not start. */
export interface Started {
	readonly pid: number | undefined;
	readonly exited: Promise<ExitStatus>;
	/** Gives `false`, or throws, when the signal did not go out. */
	kill(signal: number): unknown;
	pipe(descriptor: number): Pipe;
}

interface Native {
	readonly pid: number;
	readonly stdout: WebReadable;
	readonly stderr: WebReadable;
	kill(signal: number | string): void;
}

declare const Deno: {
	readonly Command: new (
		file: string,
		options: object,
	) => { spawn(): Native & { stdin: WebWritable; status: Promise<{ code: number; signal: string | null }> } };
};

declare const Bun: {
	spawn(
		command: string[],
		options: object,
	): Native & {
		stdin: BunSink;
		stdio: number[];
		exited: Promise<number>;
		exitCode: number | null;
		signalCode: string | number | null;
		resourceUsage(): BunUsage | undefined;
	};
};

/** By pid, because a child's own `kill()` refuses signals that have no name. */
const killer =
	(child: { readonly pid?: number | undefined; kill(signal: number): unknown }) =>
	(signal: number): unknown => {
		if ('Deno' in globalThis) return signalOnDeno(child.pid as number, signal);
		return process.platform === 'win32' ? child.kill(signal) : process.kill(child.pid as number, signal);
	};

// Deno's `node:child_process` throws out of anyone's reach when a process dies of a signal that has no name.
let onUncaught: (() => void) | undefined;
process.on('uncaughtException', () => onUncaught?.());

const neverCollected = new Set<object>();

/** How each API starts a job's process. */
export const STARTERS: Readonly<Record<Starter, (job: Job) => Started>> = {
	childProcess({ file, args, options }) {
		const start = () => load<typeof import('node:child_process')>('node:child_process').spawn(file, args, options);
		const [child, status] = 'Deno' in globalThis ? withTrueStatus(start) : [reclaimingPipes(load, start)];
		const exited = new Promise<ExitStatus>((resolve, reject) => {
			child.on('error', reject).on('exit', (code, signal) => resolve(status ?? toStatus(code, signal)));
			onUncaught = () => resolve(status ?? { signal: '' });
		});
		return { pid: child.pid, exited, kill: killer(child), pipe: (each) => nodePipe(child.stdio[each] as Duplex) };
	},

	deno({ file, options }) {
		const child = new Deno.Command(file, options).spawn();
		return {
			pid: child.pid,
			exited: child.status.then(({ code, signal }) => toStatus(code, signal), toUnnamedSignal),
			kill: (signal) => signalOnDeno(child.pid, signal, (name) => child.kill(name)),
			pipe: (each) => (each === 0 ? webInput(child.stdin) : webOutput(each === 1 ? child.stdout : child.stderr)),
		};
	},

	bun({ file, args, options, leaksFiles }) {
		if (leaksFiles) closeAllOnExec(load);
		const child = Bun.spawn([file, ...args], options);
		const pipe = (descriptor: number): Pipe => {
			// Given the bytes themselves, Bun would keep a file of them open until it collects the child.
			if (descriptor === 0) return bunInput(child.stdin);
			if (descriptor < 3) return webOutput(descriptor === 1 ? child.stdout : child.stderr);
			// Before 1.4, Bun closes the descriptor once more when it collects the child.
			const { stdio } = options as { stdio: unknown[] };
			if (!stdio.includes('socket-fd')) neverCollected.add(child);
			const socket = { fd: extraDescriptor(child.stdio, stdio, descriptor) } as unknown as NetConnectOpts;
			return nodePipe(load<typeof import('node:net')>('node:net').connect(socket));
		};
		const exited = child.exited.then(() => bunStatus(child, child.resourceUsage()));
		return { pid: child.pid, exited, kill: killer(child), pipe };
	},
};
