import { getEachMessage, type Message, type OutputChunk, run, runScript, sendMessage } from 'polyspawn';
import { typeOf } from '../expect.js';

declare function next<Value>(values: AsyncIterable<Value>): Value;
declare function parse(line: string): Generator<object>;

const subprocess = run`a`;
subprocess.stdin.write('b');
subprocess.stdin.end();
subprocess.kill();
subprocess.kill('SIGINT', new Error('b'));
subprocess.kill(new Error('b'));
subprocess.resize(80, 24);
next(subprocess.stdout) satisfies Uint8Array;
typeOf(subprocess.pid).is<number | undefined>();
typeOf(await subprocess.waitFor(/b/, { from: 'stderr', timeout: 1 })).is<string>();
typeOf(next(subprocess.output())).is<OutputChunk>();

typeOf(subprocess.all).is<undefined>();
typeOf(run('a', { all: true }).all).is<typeof subprocess.stdout>();
typeOf(run('a', { all: true, stdio: 'ignore' }).all).is<undefined>();
typeOf(run('a', { stdio: 'inherit' }).stdio).is<[null, null, null]>();
typeOf(run('a', { stderr: 'stdout' }).stderr).is<null>();
typeOf(run('a', { buffer: false }).stdout).is<typeof subprocess.stdout>();
run('a', { stdio: ['pipe', 'pipe', 'pipe', { value: 'pipe', input: true }] }).stdio[3].write('b');
// @ts-expect-error it is null
run('a', { stdin: 'ignore' }).stdin.write('b');

typeOf(next(subprocess)).is<string>();
typeOf(next(subprocess.pipe`b`)).is<string>();
typeOf(next(subprocess.iterable({ from: 'stderr' }))).is<string>();
typeOf(next(subprocess.iterable({ binary: true }))).is<Uint8Array>();
typeOf(next(run('a', { encoding: 'buffer' }))).is<Uint8Array>();
const objects = run('a', { stdout: { transform: parse, objectMode: true } });
typeOf(next(objects)).is<unknown>();
typeOf(next(objects.iterable({ from: 'stderr' }))).is<string>();

// Each way to get a channel.
typeOf(subprocess.sendMessage).is<undefined>();
typeOf(runScript('a.js', { ipc: false }).sendMessage).is<undefined>();
typeOf(await runScript`a.js`.getOneMessage()).is<Message>();
typeOf(await run('a', { ipc: true }).getOneMessage()).is<Message>();
typeOf(await run('a', { ipc: 'stdio' }).getOneMessage()).is<Message>();
typeOf(await run('a', { node: true }).getOneMessage()).is<Message>();
typeOf(await run('a', { ipcInput: 0 }).getOneMessage()).is<Message>();
typeOf(await run('a', { gracefulCancel: true }).getOneMessage()).is<Message>();
typeOf(await run('a', { stdio: ['pipe', 'pipe', 'pipe', 'ipc'] }).getOneMessage()).is<Message>();
typeOf(await subprocess.pipe(runScript`a.js`).getOneMessage()).is<Message>();
typeOf((await subprocess).ipcOutput).is<[]>();
typeOf((await runScript`a.js`).ipcOutput).is<Message[]>();
typeOf((await runScript('a.js', { buffer: { ipc: false } })).ipcOutput).is<[]>();
typeOf(next(getEachMessage({ reference: false }))).is<Message>();

sendMessage(new Map([[1n, new Date()]]), { strict: true });
runScript('a.js', { serialization: 'json' }).sendMessage({ b: [1, null] });
// @ts-expect-error JSON has no Map
runScript('a.js', { serialization: 'json' }).sendMessage(new Map());
// @ts-expect-error a symbol cannot be sent
sendMessage(Symbol());
