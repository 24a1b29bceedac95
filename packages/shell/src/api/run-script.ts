import {
	type Api,
	createApi,
	type ProcessBackend,
	backend as realBackend,
	type SpawnRequest,
	type Subprocess,
} from 'polyspawn';
import { codeOf, isError, MARKER_PREFIX, maskRefusal, Secrets } from '../core.ts';
import { createMainShell, createMemory } from '../execution/start.ts';
import { placeholderFor } from '../parsing/placeholders.ts';
import { parseScript, type Script } from '../parsing/script.ts';
import type { Value } from '../parsing/tree.ts';
import type { Failure, Memory, Shell } from '../state/shell.ts';
import { reasonOf, systemError } from '../system/errors.ts';
import type { FileSystem } from '../system/file-system.ts';
import { host, isWindows, readEnvironment } from '../system/host.ts';
import { programOptions, scriptOptions } from './options.ts';
import { openDescriptors, startScript } from './process.ts';
import { display, type Template } from './template.ts';
import type { RunningScript, ShellOptions } from './types.ts';

/** What scripts are run on. */
export interface Platform {
	readonly api: Api;
	readonly files: FileSystem;
	/** The API is the shell's own, on this runtime's backend. */
	readonly isReal: boolean;
}

/** One script to run. */
export interface Order extends Template {
	readonly options: ShellOptions;
	/** It is a template, which stops at its first failure. */
	readonly isStrict: boolean;
	/** The function that the user called. */
	readonly wrapper: (...parameters: never[]) => unknown;
	/** What an earlier script left. */
	readonly memory?: Memory | undefined;
	/** Hears that the shell is about to start. */
	readonly onStart?: (shell: Shell) => void;
	readonly onEnd?: () => void;
}

const NONE = new Map<string, never>();

/**
 * Runs a script through the core, on a backend whose "process" is the interpreter. That is what gives a script the
 * options, the result and the error of any other run.
 */
export function runScript(platform: Platform, order: Order): RunningScript {
	const { source, values, options, memory } = order;
	const vocabulary = { values, aliases: memory?.aliases ?? NONE, functions: memory?.functions ?? NONE };
	const script = parseScript(source, vocabulary);
	const text = display(source, values).trim() || ':';
	const runOptions = scriptOptions(options);
	const secrets = new Secrets(runOptions.redact, host);
	let subprocess: Subprocess | undefined;
	// Signal 0 does nothing but give the run's error its cause.
	const fail = (cause: unknown): unknown => subprocess?.kill(0, isError(cause) ? cause : new Error(String(cause)));

	const start = (
		request: SpawnRequest,
		parsed: Script,
		given: Omit<Order, 'source' | 'wrapper'>,
		report: typeof fail,
	) => {
		const remembered = given.memory ?? readMemory(platform.files, request, given.isStrict);
		const [channels, stdio] = openDescriptors(request);
		const setting = {
			...platform,
			values: given.values,
			programOptions: programOptions(options, platform.isReal),
			excusesBrokenPipes: given.isStrict,
			isBounded: Boolean(options.timeout || options.idleTimeout || options.cancelSignal),
			toShown: (message: string) => secrets.mask(display(message, given.values)),
			fail: report,
		};
		const shell = createMainShell(setting, remembered, channels);
		given.onStart?.(shell);
		const explainExit = (): Error | undefined =>
			parsed === script && shell.status !== 0 && shell.failure ? describeFailure(shell.failure, values) : undefined;
		return { ...startScript(shell, parsed, stdio, given.onEnd), explainExit };
	};

	const backend: ProcessBackend = {
		name: '@polyspawn/shell',
		simulated: true,
		worksInProcess: true,
		capabilities: {
			extraDescriptors: true,
			sharedDescriptors: true,
			nodeStreams: realBackend.capabilities.nodeStreams,
			webStreams: realBackend.capabilities.webStreams,
		},
		host: { ...host, onExit: undefined, runAfterDeath: undefined, kill: () => false },
		spawn(request) {
			if (request.file === 'sh' && request.args[1] === text) return start(request, script, order, fail);
			// The command after `.pipe()` comes to the same backend.
			const words: Value[] = [{ type: 'words', texts: [request.file, ...request.args] }];
			const command = parseScript(`exec -- ${placeholderFor(0)}`, { values: words, aliases: NONE, functions: NONE });
			return start(request, command, { values: words, options, isStrict: false }, () => {});
		},
	};

	const { run, raw } = createApi(backend, { wrapper: order.wrapper });
	subprocess = run(runOptions)`${raw(text)}` as Subprocess;
	return subprocess as RunningScript;
}

/** What a call throws, with no secret in it. Catching that also keeps Bun from dropping the wrapper's stack frame. */
export const masked = (error: unknown, { redact }: ShellOptions): unknown =>
	maskRefusal(error, new Secrets(redact, host));

function readMemory(files: FileSystem, { cwd = host.cwd(), env }: SpawnRequest, isStrict: boolean): Memory {
	try {
		if (files.stat(cwd).kind !== 'folder') throw systemError('ENOTDIR');
	} catch (error) {
		const hint = `The \`cwd\` option cannot be used: ${cwd}: ${reasonOf(error)}.`;
		throw Object.assign(systemError(codeOf(error) ?? 'EINVAL'), { hint });
	}
	const environment = env?.inherit === false ? new Map<string, string>() : readEnvironment();
	for (const [name, value] of Object.entries(env?.variables ?? {})) {
		// The core tags the descendants of a run with `shell`, but here each program is a run with a tag of its own.
		if (name.startsWith(MARKER_PREFIX)) continue;
		const spellings = isWindows
			? [...environment.keys()].filter((key) => key.toUpperCase() === name.toUpperCase())
			: [name];
		for (const spelling of spellings) environment.delete(spelling);
		if (value !== undefined) environment.set(name, value);
	}
	return createMemory(files, cwd, environment, isStrict ? ['errexit', 'pipefail'] : []);
}

/** The cause of a script's error: which command failed, and where it is. */
function describeFailure({ command: { line, text }, file, cause }: Failure, values: readonly Value[]): Error {
	const command = display(text, values);
	const error = new Error(
		`At line ${line}${file ? ` of ${file}` : ''}: ${command}`,
		cause === undefined ? {} : { cause },
	);
	// The interpreter's frames would say nothing about the script.
	error.stack = `Error: ${error.message}`;
	return Object.assign(error, { line, command }, codeOf(cause) && { code: codeOf(cause) });
}
