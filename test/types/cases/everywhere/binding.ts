import { $, run, runScript, runSync } from 'polyspawn';
import { typeOf } from '../expect.js';

const lines = run({ lines: true });
typeOf((await lines`a`).stdout).is<string[]>();
typeOf((await lines('a')).stdout).is<string[]>();
typeOf((await lines('a', ['b'])).stdout).is<string[]>();
typeOf((await lines('a', { timeout: 1 })).stdout).is<string[]>();
typeOf((await lines({ timeout: 1 })({ all: true })`a`).all).is<string[]>();

// The later value wins, if it is there.
declare const perhaps: { lines?: false };
typeOf((await lines('a', perhaps)).stdout).is<string | string[]>();
typeOf((await lines('a', { lines: undefined })).stdout).is<string>();
typeOf((await lines('a', { lines: false })).stdout).is<string>();
typeOf((await lines({ lines: false })`a`).stdout).is<string>();
typeOf(runSync({ stdout: 'ignore' })('a', { stdout: 'pipe' }).stdout).is<string>();
typeOf(runSync({ lines: { stdout: true } })({ lines: { stderr: true } })`a`.stdio).is<
	[undefined, string[], string[]]
>();

typeOf((await $({ lines: true })`a`).stdout).is<string[]>();
typeOf($({ lines: true }).sync`a`.stdout).is<string[]>();
typeOf($.s({ encoding: 'buffer' })`a`.stdout).is<Uint8Array>();
typeOf((await runScript({ lines: true })('a.js')).stdout).is<string[]>();

// A pipeline gives the result of its last command.
typeOf((await lines`a`.pipe`b`).stdout).is<string>();
typeOf((await run`a`.pipe('b', { lines: true, from: 'stderr' })).stdout).is<string[]>();
typeOf((await run`a`.pipe('b', ['c'], { encoding: 'buffer' })).stdout).is<Uint8Array>();
typeOf((await run`a`.pipe({ lines: true })`b`).stdout).is<string[]>();
typeOf((await run`a`.pipe({ lines: true })({ to: 'fd3' })('b')).stdout).is<string[]>();
typeOf((await run`a`.pipe(lines`b`, { from: 'all' })).stdout).is<string[]>();
typeOf((await run`a`.pipe({ lines: true })`b`.pipe`c`).stdout).is<string>();
typeOf((await run`a`.pipe(run('b', { reject: false }))).shortMessage).is<string | undefined>();
// @ts-expect-error stdin is no output
run`a`.pipe('b', { from: 'stdin' });
// @ts-expect-error a started subprocess takes no more options
run`a`.pipe(run`b`, { timeout: 1 });

run({ concurrency: 4 })`a`;
// @ts-expect-error only an instance has a limit
run('a', { concurrency: 4, timeout: 1 });
// @ts-expect-error nothing runs beside a synchronous command
runSync({ concurrency: 4 });
// @ts-expect-error a pipeline has no input left to take
run`a`.pipe(run`b`.pipe`c`, { to: 'stdin' });
