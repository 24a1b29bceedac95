import type { Api, Options, SyncOptions } from '@polyspawn/core';
import { createExecaFunctions } from './execa-functions.ts';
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

const functions = createExecaFunctions(createApi, backend, { ExecaError, ExecaSyncError });

/** Runs a command. The promise that it returns is also the subprocess. */
export const execa: Api['run'] = functions.execa;
/** Runs a command to its end, blocking this thread. */
export const execaSync: Api['runSync'] = functions.execaSync;
/** Runs a script under the current runtime, with a message channel. */
export const execaNode: Api['runScript'] = functions.execaNode;
/** `execa` with defaults for scripts: it inherits stdin and prefers locally installed programs. */
export const $: Api['$'] = functions.$;
/** Runs a command that is given as one string, split at its spaces. */
export const execaCommand: ExecaCommandMethod = functions.execaCommand;
/** Runs a command that is given as one string to its end, blocking this thread. */
export const execaCommandSync: ExecaCommandSyncMethod = functions.execaCommandSync;
