import type { Api, Options, SyncOptions } from '@polyspawn/core';
import type {
	ExecaCommandMethod,
	ExecaCommandSyncMethod,
	ExecaErrorConstructor,
	ExecaFailure,
	ExecaSyncErrorConstructor,
} from './execa-types.ts';
import { backend, createApi, ProcessError } from './index.ts';

// More than execa's names: a project that has this in execa's place cannot reach `polyspawn` for its declarations.
export type * from '../packages/core/src/types/index.ts';
export type * from './execa-types.ts';
export { getCancelSignal, getEachMessage, getOneMessage, parseCommandString, sendMessage } from './index.ts';

type Method = (...parameters: unknown[]) => unknown;

/** A kind of `ProcessError` under another name, which a minifier cannot change. */
function createErrorClass(name: string): new () => Error {
	const Class = class extends (ProcessError as new () => Error) {};
	Object.defineProperty(Class.prototype, 'name', { value: name, writable: true, configurable: true });
	return Object.defineProperty(Class, 'name', { value: name });
}

/** What a failed run throws. */
export const ExecaError = createErrorClass('ExecaError') as ExecaErrorConstructor;
/** A failed run, with fields that follow its options. */
export type ExecaError<Given extends Options = Options> = ExecaFailure<Given, 'ExecaError'>;

/** What a failed synchronous run throws. */
export const ExecaSyncError = createErrorClass('ExecaSyncError') as ExecaSyncErrorConstructor;
/** A failed synchronous run, with fields that follow its options. */
export type ExecaSyncError<Given extends SyncOptions = SyncOptions> = ExecaFailure<Given, 'ExecaSyncError'>;

const api = createApi(backend, {
	defaults: { quote: false },
	errorClass: (isSync) => (isSync ? ExecaSyncError : ExecaError),
	followsExeca: true,
});

/** The functions that older versions of execa had on `execa`, with what to write instead. */
const REMOVED = {
	shell: 'execa(command, {shell: true})',
	shellSync: 'execaSync(command, {shell: true})',
	stdout: 'const {stdout} = await execa(…)',
	stderr: 'const {stderr} = await execa(…)',
	sync: 'execaSync(…)',
	command: 'execaCommand(…)',
	commandSync: 'execaCommandSync(…)',
	node: 'execaNode(…)',
};
for (const [name, replacement] of Object.entries(REMOVED)) {
	const value = (): never => {
		throw new TypeError(`There is no \`execa.${name}()\` any more. Use \`${replacement}\`.`);
	};
	Object.defineProperty(api.run, name, { value, writable: true, configurable: true });
}

/** Runs a command. The promise that it returns is also the subprocess. */
export const execa: Api['run'] = api.run;
/** Runs a command to its end, blocking this thread. */
export const execaSync: Api['runSync'] = api.runSync;
/** Runs a script under the current runtime, with a message channel. */
export const execaNode: Api['runScript'] = api.runScript;
/** `execa` with defaults for scripts: it inherits stdin and prefers locally installed programs. */
export const $: Api['$'] = api.$;
/** Runs a command that is given as one string, split at its spaces. */
export const execaCommand = takingString(api.run as Method) as ExecaCommandMethod;
/** Runs a command that is given as one string to its end, blocking this thread. */
export const execaCommandSync = takingString(api.runSync as Method) as ExecaCommandSyncMethod;

function takingString(method: Method): Method {
	return (command, ...rest) => {
		if (Array.isArray(command) && 'raw' in command) return takingString(method)(joinTemplate(command, rest));
		if (typeof command === 'object' && command !== null) return takingString(method(command) as Method);
		if (Array.isArray(rest[0])) throw new TypeError('The command and its arguments must be passed as a single string.');
		const [file = '', ...args] = api.parseCommandString(command as string);
		return method(file, args, rest[0]);
	};
}

function joinTemplate(strings: readonly string[], values: readonly unknown[]): string {
	const text = (value: unknown): unknown =>
		Array.isArray(value) ? value.map(text).join(' ') : ((value as { stdout?: unknown })?.stdout ?? value);
	return String.raw({ raw: strings }, ...values.map(text));
}
