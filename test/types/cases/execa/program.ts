// Compiled twice: against execa 10, and with that name pointing at polyspawn/execa.

import type { ChildProcess } from 'node:child_process';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import {
	$,
	ExecaError,
	type ExecaMethod,
	type ExecaNodeMethod,
	type ExecaScriptMethod,
	type ExecaScriptSyncMethod,
	ExecaSyncError,
	type ExecaSyncMethod,
	execa,
	execaNode,
	execaSync,
	getCancelSignal,
	getEachMessage,
	getOneMessage,
	type Message,
	type Options,
	parseCommandString,
	type Result,
	type ResultPromise,
	type StdinOption,
	type StdinSyncOption,
	type StdoutStderrOption,
	type StdoutStderrSyncOption,
	type Subprocess,
	type SyncOptions,
	type SyncResult,
	type SyncVerboseObject,
	sendMessage,
	type TemplateExpression,
	type VerboseObject,
} from 'execa';
import { typeOf } from '../expect.js';

declare const source: StdinOption;
declare const target: StdoutStderrOption;
declare const syncSource: StdinSyncOption;
declare const syncTarget: StdoutStderrSyncOption;
declare const expression: TemplateExpression;
declare const json: Message<'json'>;
declare const caught: unknown;
declare function parse(line: string): Generator<object>;

const options: Options = {
	stdio: [source, target, target, 'pipe'],
	verbose: (line: string, { result }: VerboseObject) => (result?.failed ? line : undefined),
};
const syncOptions: SyncOptions = {
	stdio: [syncSource, syncTarget, syncTarget],
	verbose: (_: string, { commandId }: SyncVerboseObject) => console.log(commandId),
};

export const instance: ExecaMethod = execa({ cwd: new URL('file:///') });
export const syncInstance: ExecaSyncMethod = execaSync({ lines: true });
export const nodeInstance: ExecaNodeMethod = execaNode({ nodeOptions: [] });
export const script: ExecaScriptMethod = $({ stdio: 'inherit' });
export const syncScript: ExecaScriptSyncMethod = $.sync({ reject: false });
export const syncResult: SyncResult = execaSync('a', parseCommandString('b c'), syncOptions);
export const started: ReturnType<typeof execa> = execa('a', ['b'], { stdio: 'inherit' });
export const ended: Awaited<ReturnType<typeof execa>> = await execa`a`;
export const endedSync: ReturnType<typeof execaSync> = execaSync`a`;
const passOn = <O extends Options>(given: O) => execa('a', [], given);
(await passOn({ lines: true })).stdout satisfies string[];
export const inherit = (given?: Options): ResultPromise => execa('a', [], { stdio: 'inherit', ...given });

export async function supervise(subprocess: Subprocess): Promise<NodeJS.Signals | undefined> {
	const child: ChildProcess = subprocess.nodeChildProcess;
	subprocess.stdout?.pipe(process.stdout);
	subprocess.kill(child.signalCode ?? 'SIGTERM');
	await subprocess.sendMessage?.(json);
	for await (const line of subprocess) console.log(line);
	const { signal, stdio } = await subprocess;
	console.log(stdio[1]?.length);
	return signal;
}

supervise(execa(options)`a ${expression}`);
supervise(execa('a', { lines: true, all: true }));
await pipeline(execa`a`.stdout, execa`b`.duplex(), createWriteStream('c'));

typeOf((await execa`a`.pipe('b', { lines: true })).stdout).is<string[]>();
(await execa({ encoding: 'buffer' })('a', { all: true })).all satisfies Uint8Array;
typeOf((await execa('a', { stdout: { transform: parse, objectMode: true } })).stdout).is<unknown[]>();
typeOf((await execa('a', { buffer: { stderr: false } })).stderr).is<undefined>();
typeOf((await execa('a', { reject: false })).shortMessage).is<string | undefined>();
(await execaNode`a.js`).ipcOutput satisfies Message[];
typeOf($({ lines: true }).s`a`.stdout).is<string[]>();
export const text: Result<{ encoding: 'utf8' }> = await execa('a', { encoding: 'utf8', timeout: 1 });

if (caught instanceof ExecaError) {
	typeOf(caught.name).is<'ExecaError'>();
	console.log(new Error(caught.stderr), caught.originalMessage.trim(), caught.pipedFrom[0]?.command);
}

if (caught instanceof ExecaSyncError) typeOf(caught.name).is<'ExecaSyncError'>();
typeOf((caught as ExecaError<{ lines: true }>).stdout).is<string[]>();
Object.assign(new ExecaError(), { exitCode: 1 }) satisfies Error;

await sendMessage(await getOneMessage({ filter: (message) => message !== null }), { strict: true });
for await (const message of getEachMessage()) await sendMessage(message);
(await getCancelSignal()).throwIfAborted();
