// Shapes that are not listed here are aliases rather than interfaces wherever a user's inferred type can hold one:
// the compiler can write an alias out in that user's declarations, and an interface it cannot.

export type { Api } from './api.ts';
export type { Progress, RetryOptions, RunAllOptions } from './batch.ts';
export type { GetEachMessageOptions, GetOneMessageOptions, Message, SendMessageOptions } from './messages.ts';
export type {
	RawText,
	RunMethod,
	RunScriptMethod,
	RunSyncMethod,
	ScriptMethod,
	ScriptSyncMethod,
	TemplateExpression,
} from './methods.ts';
export type { Observable, OutputChunk } from './observable.ts';
export type { BindOptions, Options, SyncOptions, WhichOptions } from './options.ts';
export type { AbortSignalLike } from './platform.ts';
export type { ProcessErrorConstructor, ProcessFailure, Result, SyncResult } from './result.ts';
export type { StdinOption, StdinSyncOption, StdoutStderrOption, StdoutStderrSyncOption } from './stdio.ts';
export type {
	DuplexOptions,
	Pipeline,
	PipeOptions,
	ReadableOptions,
	ResultPromise,
	Subprocess,
	WaitForOptions,
	WritableOptions,
} from './subprocess.ts';
export type { SyncVerboseObject, VerboseObject } from './verbose.ts';
