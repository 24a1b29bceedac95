import { run, runSync } from 'polyspawn';
import { typeOf } from '../expect.js';

declare const flag: boolean;
declare function parse(line: string): Generator<object>;
declare function print(value: object): Generator<string>;

const plain = await run`a`;
typeOf(plain.stdout).is<string>();
typeOf(plain.stderr).is<string>();
typeOf(plain.all).is<undefined>();
typeOf(plain.stdio).is<[undefined, string, string]>();

// Lines and encodings, in each call form.
typeOf((await run('a', { lines: true })).stdout).is<string[]>();
typeOf((await run('a', ['b'], { lines: true })).stderr).is<string[]>();
typeOf((await run('a', undefined, { lines: true })).stderr).is<string[]>();
typeOf((await run({ lines: true })`a`).stdout).is<string[]>();
typeOf(runSync('a', { lines: true }).stdout).is<string[]>();
typeOf(runSync('a', ['b']).stdout).is<string>();
typeOf(runSync('a', { lines: flag }).stdout).is<string | string[]>();
typeOf(runSync('a', { encoding: 'buffer' }).stdout).is<Uint8Array>();
typeOf(runSync('a', { encoding: 'hex' }).stdout).is<string>();
typeOf(runSync('a', { encoding: 'shift_jis', lines: true }).stdout).is<string[]>();

// Output that is not captured.
typeOf(runSync('a', { stdout: 'ignore' }).stdout).is<undefined>();
typeOf(runSync('a', { stdout: 'ignore' }).stderr).is<string>();
typeOf(runSync('a', { stdout: 2 }).stdout).is<undefined>();
typeOf(runSync('a', { stdout: ['inherit'] }).stdout).is<undefined>();
typeOf(runSync('a', { stdout: ['inherit', 'pipe'] }).stdout).is<string>();
typeOf(runSync('a', { stdout: { file: 'log' } }).stdout).is<string>();
typeOf(runSync('a', { stdout: flag ? 'inherit' : 'pipe' }).stdout).is<string | undefined>();
typeOf(runSync('a', { stdio: 'inherit' }).stdio).is<[undefined, undefined, undefined]>();
typeOf(runSync('a', { stdio: ['pipe', 'ignore'] }).stdio).is<[undefined, undefined, string]>();
typeOf(runSync('a', { stderr: 'stdout' }).stdio).is<[undefined, string, undefined]>();
typeOf(runSync('a', { buffer: false }).stdio).is<[undefined, undefined, undefined]>();
typeOf((await run('a', { terminal: true })).stdio).is<[undefined, string, undefined]>();
typeOf((await run('a', { terminal: { columns: 40 } })).stderr).is<undefined>();
typeOf((await run('a', { ipc: 'stdio' })).stdio).is<[undefined, undefined, string]>();
typeOf((await run('a', { terminal: false })).stderr).is<string>();

// A value for each output. A name wins over a number, and a number over `all`.
typeOf(runSync('a', { lines: { stderr: true } }).stdio).is<[undefined, string, string[]]>();
typeOf(runSync('a', { lines: { all: true, fd2: false } }).stdio).is<[undefined, string[], string]>();
typeOf(runSync('a', { buffer: { fd1: true, stdout: false } }).stdio).is<[undefined, undefined, string]>();

// Descriptors 3 and up.
const extra = runSync('a', {
	stdio: ['pipe', 'pipe', 'pipe', 'pipe', 'pipe', new Uint8Array(), { value: 'pipe', input: true }, 'ignore'],
	lines: { all: true, fd4: true },
});
typeOf(extra.stdio).is<[undefined, string[], string[], string, string[], undefined, undefined, undefined]>();

// Transforms. The last one decides.
const objects = { transform: parse, objectMode: true } as const;
typeOf(runSync('a', { stdout: parse }).stdout).is<string>();
typeOf(runSync('a', { stdout: { transform: parse, objectMode: true } }).stdout).is<unknown[]>();
typeOf(runSync('a', { stdout: [objects, 'pipe'] }).stdout).is<unknown[]>();
typeOf(runSync('a', { stdout: [objects, print] }).stdout).is<string>();
typeOf(runSync('a', { stdio: ['pipe', 'pipe', 'pipe', objects] }).stdio[3]).is<unknown[]>();

// Both outputs together.
typeOf(runSync('a', { all: true }).all).is<string>();
typeOf(runSync('a', { all: flag }).all).is<string | undefined>();
typeOf(runSync('a', { all: true, encoding: 'buffer' }).all).is<Uint8Array>();
typeOf(runSync('a', { all: true, lines: { stdout: true } }).all).is<string[]>();
typeOf(runSync('a', { all: true, lines: true, stderr: objects }).all).is<unknown[]>();
typeOf(runSync('a', { all: true, stdout: 'ignore' }).all).is<string>();
typeOf(runSync('a', { all: true, stdio: 'ignore' }).all).is<undefined>();
