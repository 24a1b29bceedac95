import { type Api, createApi, type ProcessBackend } from '@polyspawn/core';
import { createBackend } from './backend.ts';

export type * from '@polyspawn/core';
export {
	createApi,
	execThroughShell,
	keyboard,
	ProcessError,
	requireProgram,
	Supervision,
	signalName,
	UnsupportedError,
} from '@polyspawn/core';

if (!('Deno' in globalThis)) throw new Error('@polyspawn/deno runs only on Deno. Elsewhere, use `polyspawn`.');

/** The backend for Deno. */
export const backend: ProcessBackend = createBackend();
const api = createApi(backend);

/** Runs a command. The promise that it returns is also the subprocess. */
export const run: Api['run'] = api.run;
/** Runs a command to its end, blocking this thread. */
export const runSync: Api['runSync'] = api.runSync;
/** Runs a script under the current runtime, with a message channel. */
export const runScript: Api['runScript'] = api.runScript;
/** `run` with defaults for scripts: it inherits stdin and prefers locally installed programs. */
export const $: Api['$'] = api.$;
/** Splits a command on its spaces. */
export const parseCommandString: Api['parseCommandString'] = api.parseCommandString;
/** Quotes a text as one word of a shell. */
export const quote: Api['quote'] = api.quote;
/** Marks a value as shell syntax, so that it is not quoted. */
export const raw: Api['raw'] = api.raw;
/** The absolute path of the program that `run` would start. */
export const which: Api['which'] = api.which;
/** Whether `run` could start the file at a path. */
export const isExecutable: Api['isExecutable'] = api.isExecutable;
/** Runs many commands, a few at a time. */
export const runAll: Api['runAll'] = api.runAll;
/** Splits a long list of arguments into commands that fit the system's limit. */
export const splitArguments: Api['splitArguments'] = api.splitArguments;
/** Runs an action again after a failure. */
export const retry: Api['retry'] = api.retry;
/** An Observable of a command's output. */
export const observe: Api['observe'] = api.observe;
/** In a child: sends a message to the parent. */
export const sendMessage: Api['sendMessage'] = api.sendMessage;
/** In a child: waits for a message from the parent. */
export const getOneMessage: Api['getOneMessage'] = api.getOneMessage;
/** In a child: iterates over the parent's messages. */
export const getEachMessage: Api['getEachMessage'] = api.getEachMessage;
/** In a child: the signal that the parent's `cancelSignal` aborts, under `gracefulCancel`. */
export const getCancelSignal: Api['getCancelSignal'] = api.getCancelSignal;
