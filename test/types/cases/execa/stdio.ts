import { type Duplex, PassThrough } from 'node:stream';
import { execa, execaSync, type Subprocess } from 'execa';
import { typeOf } from '../expect.js';

declare const objects: Duplex & { readonly readableObjectMode: true };
declare const fake: Subprocess;

typeOf((await execa('a', { stdout: [undefined] as const })).stdout).is<string>();
typeOf(execaSync('a', { stderr: ['pipe', undefined] as const }).stderr).is<string>();
typeOf((await execa('a', { stdout: { value: 'pipe', input: true } as const })).stdout).is<string>();
typeOf((await execa('a', { stdio: ['pipe', 'pipe', 'pipe', undefined] })).stdio[3]).is<undefined>();
typeOf((await execa('a', { lines: true, encoding: 'hex' })).stdout).is<string>();
typeOf((await execa('a', { stdout: { transform: objects } })).stdout).is<unknown[]>();

fake.stdout = new PassThrough();
fake.pid = 123;
