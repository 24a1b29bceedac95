import type { ChildProcess } from 'node:child_process';
import { createReadStream, createWriteStream } from 'node:fs';
import process from 'node:process';
import { type Duplex, Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { run, runSync } from 'polyspawn';
import { typeOf } from '../expect.js';

const subprocess = run('a', { all: true });
typeOf(subprocess.stdio).is<[Writable, Readable, Readable]>();
typeOf(subprocess.all).is<Readable>();
typeOf(subprocess.readable()).is<Readable>();
typeOf(subprocess.writable()).is<Writable>();
typeOf(subprocess.duplex()).is<Duplex>();
typeOf(subprocess.nodeChildProcess).is<ChildProcess>();
typeOf((await subprocess).signal).is<NodeJS.Signals | undefined>();

await pipeline(subprocess.stdout, createGzip(), run`b`.stdin);
await pipeline(createReadStream('a'), subprocess.duplex(), createWriteStream('b'));
Readable.fromWeb(subprocess.readableStream());

run('a', { input: createReadStream('a'), env: process.env, stdin: [Readable.from([]), 'pipe'] });
typeOf(runSync('a', { stdout: process.stderr }).stdout).is<undefined>();
typeOf((await run('a', { stdout: [createWriteStream('a'), 'pipe'] })).stdout).is<string>();
typeOf((await run('a', { stdout: { transform: createGzip() } })).stdout).is<string>();

// @ts-expect-error the wrong direction
run('a', { stdout: createReadStream('a') });
// @ts-expect-error the wrong direction
run('a', { stdin: createWriteStream('a') });
// @ts-expect-error no such signal
subprocess.kill('SIGTREM');
