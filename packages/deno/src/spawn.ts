import {
	spawnChildProcess,
	spawnChildProcessSync,
	spawnSupervised,
	webSource,
	wholeEnvironment,
} from '@polyspawn/compat';
import type {
	Channel,
	ExitStatus,
	ProcessHandle,
	Sink,
	Slot,
	SpawnRequest,
	SyncOutcome,
	SyncRequest,
} from '@polyspawn/core';
import { sendSignal } from './host.ts';
import { isGranted } from './permissions.ts';
import { type DenoProcess, type DenoStatus, deno, type WebWritable } from './runtime.ts';

/** `Deno.Command` has no fourth descriptor and ignores `argv0`. */
const fitsCommand = ({ stdio, argv0 }: SpawnRequest): boolean =>
	argv0 === undefined && stdio.slice(3).every(({ type }) => type === 'ignore');

const removesVariables = ({ env }: SpawnRequest): boolean =>
	env !== undefined && Object.values(env.variables).includes(undefined);

function createCommand(request: SpawnRequest): InstanceType<ReturnType<typeof deno>['Command']> {
	const { file, args, cwd, env, uid, gid, detached, windowsVerbatimArguments } = request;
	const [stdin, stdout, stderr] = request.stdio.map(toStdio);
	// Deno adds `env` to the current environment. Removing a variable takes a copy of it, and so --allow-env.
	const clearEnv = env?.inherit === false || removesVariables(request);
	const variables = clearEnv ? wholeEnvironment(env) : env?.variables;
	const windowsRawArguments = windowsVerbatimArguments;
	return new (deno().Command)(file, {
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
	});
}

function toStdio(slot: Slot, descriptor: number): string | number {
	if (slot.type === 'inherit') return slot.descriptor === descriptor ? 'inherit' : slot.descriptor;
	return slot.type === 'ignore' ? 'null' : 'piped';
}

/** Given Deno's own path, `node:child_process` rewrites the arguments as if they were Node's, and grants every permission. */
const forChildProcess = <Request extends SpawnRequest>(request: Request): Request =>
	request.file === deno().execPath()
		? { ...request, file: request.file.replace(/[\\/](?=[^\\/]+$)/, '$&.$&') }
		: request;

const toStatus = ({ code, signal }: DenoStatus): ExitStatus => (signal ? { signal } : { code });

/** Deno throws when a child dies of a signal that has no name. */
function toUnnamedSignal(error: unknown): ExitStatus {
	const [isAboutSignal, number] = /signal\D*(\d*)/i.exec(String(error)) ?? [];
	if (!isAboutSignal) throw error;
	return { signal: Number(number) || '' };
}

/** Starts a process through `Deno.Command`, or through `node:child_process` when that cannot serve the request. */
export function spawn(request: SpawnRequest): ProcessHandle {
	if (!fitsCommand(request)) return spawnChildProcess(forChildProcess(request));
	const child = createCommand(request).spawn();
	return {
		pid: child.pid,
		stdio: request.stdio.map((slot, descriptor) => openChannel(child, slot, descriptor)),
		exited: child.status.then(toStatus, toUnnamedSignal),
		kill: (signal) => sendSignal(child.pid, signal, () => child.kill(signal)),
	};
}

function openChannel(child: DenoProcess, { type }: Slot, descriptor: number): Channel | undefined {
	if (type === 'input') return { sink: inputSink(child.stdin) };
	return type === 'output' ? { source: webSource(descriptor === 1 ? child.stdout : child.stderr) } : undefined;
}

function inputSink(stdin: WebWritable): Sink {
	const writer = stdin.getWriter();
	return {
		write: (chunk) => writer.write(chunk),
		end: () => writer.close(),
		close: () => void writer.abort().catch(() => {}),
	};
}

/** Runs a process to its end, by the lightest means that can honour the request. */
export function spawnSync(request: SyncRequest): SyncOutcome {
	const { stdio, input, env, limited } = request;
	// With input, `spawnSync` of `node:child_process` loses the status of a child that leaves some of it unread.
	const isSimple = !limited && fitsCommand(request) && !input[0]?.length;
	// `outputSync()` takes no input, and keeps output with no limit, so it is for when that does no harm or cannot be helped.
	const captures = stdio.some(({ type }) => type === 'output');
	if (isSimple && (!captures || !isGranted('env'))) return runCommand(request);
	// `spawnSync` of `node:child_process` always adds the current environment.
	const keepsEnvironment = env?.inherit !== false && !removesVariables(request);
	return (isSimple && keepsEnvironment ? spawnChildProcessSync : spawnSupervised)(forChildProcess(request));
}

function runCommand(request: SyncRequest): SyncOutcome {
	const stdio = request.stdio.map((slot): Slot => (slot.type === 'input' ? { type: 'ignore' } : slot));
	const isPiped = (descriptor: number): boolean => stdio[descriptor]?.type === 'output';
	try {
		const result = createCommand({ ...request, stdio }).outputSync();
		return {
			status: toStatus(result),
			output: [undefined, isPiped(1) ? result.stdout : undefined, isPiped(2) ? result.stderr : undefined],
		};
	} catch (error) {
		if (!(error instanceof TypeError)) throw error;
		return { status: toUnnamedSignal(error), output: [] };
	}
}
