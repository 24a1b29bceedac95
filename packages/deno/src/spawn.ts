import { realClock, signalOnDeno, toUnnamedSignal, type WebWritable, wholeEnvironment } from '@polyspawn/compat';
import type { Channel, ExitStatus, Host, ProcessHandle, Sink, Slot, SpawnRequest } from '@polyspawn/core';
import { spawnThroughNodeLayer } from './node-layer.ts';
import { outputSource } from './output.ts';
import { probe } from './probe.ts';
import { type DenoProcess, type DenoStatus, deno } from './runtime.ts';
import { has } from './version.ts';

/** `Deno.Command` has no fourth descriptor and ignores `argv0`. An older one ignores `detached` too. */
export const fitsCommand = ({ stdio, argv0, detached }: SpawnRequest): boolean =>
	argv0 === undefined && (!detached || has('detached')) && stdio.slice(3).every(({ type }) => type === 'ignore');

const removesVariables = ({ env }: SpawnRequest): boolean =>
	env !== undefined && Object.values(env.variables).includes(undefined);

/** The options of `Deno.Command` for a request. */
export function commandOptions(request: SpawnRequest): object {
	const { args, cwd, env, uid, gid, detached, windowsVerbatimArguments } = request;
	const [stdin, stdout, stderr] = request.stdio.map(toStdio);
	// Deno adds `env` to the current environment. Removing a variable takes a copy of it, and so --allow-env.
	const clearEnv = env?.inherit === false || removesVariables(request);
	const variables = clearEnv ? wholeEnvironment(env) : env?.variables;
	const windowsRawArguments = windowsVerbatimArguments;
	return {
		args,
		cwd,
		env: variables,
		clearEnv,
		stdin,
		stdout,
		stderr,
		uid,
		gid,
		detached,
		windowsRawArguments,
	};
}

function toStdio(slot: Slot, descriptor: number): string | number {
	if (slot.type === 'inherit') return slot.descriptor === descriptor ? 'inherit' : slot.descriptor;
	return slot.type === 'ignore' ? 'null' : 'piped';
}

/** Deno gives a code after a signal too. */
export const toStatus = ({ code, signal }: DenoStatus): ExitStatus => (signal ? { signal } : { code });

/** Starts a process through `Deno.Command`, or through `node:child_process` when that cannot serve the request. */
export function spawn(request: SpawnRequest, host: Host): ProcessHandle {
	// A watcher has to outlive its worker, and an older Deno spares only a detached child.
	if (request.isTool && !request.detached && !has('sparing') && probe.isWorker())
		return spawn({ ...request, detached: true }, host);
	if (!fitsCommand(request)) return spawnThroughNodeLayer(request);
	const child = new (deno().Command)(request.file, commandOptions(request)).spawn();
	return {
		pid: child.pid,
		stdio: request.stdio.map((slot, descriptor) => openChannel(child, slot, descriptor)),
		exited: child.status.then(toStatus, toUnnamedSignal),
		kill: (signal) => signalOnDeno(child.pid, signal, (name) => child.kill(name)),
		unref: host.mayVanish?.() ? shield(child) : () => child.unref(),
	};
}

const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * When a worker ends or a program restarts, Deno sends SIGKILL to each child that keeps it alive. Ending those is for
 * `cleanup` to decide, so a timer does the keeping. Returns the handle's `unref`.
 */
function shield(child: DenoProcess): () => void {
	let isReferenced = true;
	const keeper = realClock().startTimer(LONGEST_TIMER, () => child.ref());
	const release = (): void => {
		keeper.cancel();
		if (isReferenced) child.ref();
	};
	child.unref();
	child.status.then(release, release);
	return () => {
		isReferenced = false;
		keeper.cancel();
		child.unref();
	};
}

function openChannel(child: DenoProcess, { type }: Slot, descriptor: number): Channel | undefined {
	if (type === 'input') return { sink: inputSink(child.stdin) };
	return type === 'output' ? { source: outputSource(descriptor === 1 ? child.stdout : child.stderr) } : undefined;
}

function inputSink(stdin: WebWritable): Sink {
	const writer = stdin.getWriter();
	let isUsed = false;
	return {
		write(chunk) {
			isUsed = true;
			return writer.write(chunk);
		},
		end: () => writer.close(),
		// Aborting builds errors, which is slow, and is only needed when a write may be pending.
		close: () => void (isUsed ? writer.abort() : writer.close()).catch(() => {}),
	};
}
