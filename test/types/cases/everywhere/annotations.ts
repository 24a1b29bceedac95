import {
	$,
	type Options,
	type Pipeline,
	type ProcessError,
	type Result,
	type ResultPromise,
	type RunMethod,
	type RunScriptMethod,
	type RunSyncMethod,
	run,
	runScript,
	runSync,
	type ScriptMethod,
	type Subprocess,
	type SyncOptions,
	type SyncResult,
} from 'polyspawn';
import { typeOf } from '../expect.js';

declare const options: Options;
declare const syncOptions: SyncOptions;
declare const error: ProcessError;
declare function parse(line: string): Generator<object>;

// A name without a type argument stands for any options.
export const subprocesses: ResultPromise[] = [
	run`a`,
	run('a', options),
	run(options)`a`,
	run('a', syncOptions),
	run('a', { lines: true, all: true, reject: false }),
	run('a', { encoding: 'buffer' }),
	run('a', { stdio: 'inherit' }),
	run('a', { stdio: ['pipe', 'pipe', 'pipe', 'pipe', 'ipc'] }),
	run('a', { stdout: { transform: parse, objectMode: true } }),
	runScript('a.js', { serialization: 'json' }),
	$`a`,
];
export const pipelines: Pipeline[] = [run`a`, run`a`.pipe({ lines: true })`b`];
export const results: Result[] = [
	error,
	runSync`a`,
	await run`a`,
	await run('a', options),
	await run('a', { lines: true, reject: false, ipc: true }),
	await run('a', { stdio: ['pipe', 'pipe', 'pipe', 'pipe'], encoding: 'buffer' }),
];
export const syncResults: SyncResult[] = [runSync('a', syncOptions), runSync('a', { lines: true, reject: false })];
export const methods: RunMethod[] = [run, run({ lines: true }), run(options), runScript, $];
export const syncMethods: RunSyncMethod[] = [runSync, runSync({ lines: true }), $.sync];
export const scriptRunners: RunScriptMethod[] = [runScript, runScript({ lines: true })];
export const scripts: ScriptMethod[] = [$, $({ lines: true })];
typeOf((await run('a', options)).stdout).is<string | string[] | Uint8Array | unknown[] | undefined>();

// A name with one accepts what gives the same types, and nothing else.
run('a', { lines: true, timeout: 1 }) satisfies Subprocess<{ lines: true }>;
run`a` satisfies Subprocess<{ encoding: 'utf8' }>;
runSync`a` satisfies Result<{ encoding: 'utf8' }>;
// @ts-expect-error not lines
run`a` satisfies Subprocess<{ lines: true }>;
// @ts-expect-error not lines
runSync`a` satisfies Result<{ lines: true }>;
// @ts-expect-error not text
runSync('a', { lines: true, timeout: 1 }) satisfies Result<{ timeout: 1 }>;
// @ts-expect-error not text
run('a', { lines: true, timeout: 1 }) satisfies Subprocess<{ timeout: 1 }>;
// @ts-expect-error not known to be lines
error satisfies Result<{ lines: true }>;

// A wrapper passes its caller's options on.
const git = <const O extends Options>(given: O) => run('git', [], given);
typeOf((await git({ lines: true })).stdout).is<string[]>();

export const annotated = <O extends Options>(given: O): ResultPromise<O> => run('git', [], given);
export const bound = <O extends Options>(given: O): ResultPromise<O> => run(given)`git`;
export const exitCode = async <O extends Options>(given: O): Promise<number | undefined> =>
	(await run('git', given)).exitCode;
