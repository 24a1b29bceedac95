// Shapes that are not listed here are aliases rather than interfaces wherever a user's inferred type can hold one:
// the compiler can write an alias out in that user's declarations, and an interface it cannot.

export type { Api } from './api.ts';
export type { NamedCommand, Progress, RetryOptions, RunAllOptions } from './batch.ts';
// These stand in the types that the compiler infers for a generic wrapper, or for an object that is spread or extended.
// It needs their names to write that user's declarations.
export type {
	ByFlow as ByStdioFlow,
	Captured as CapturedOutput,
	CapturedAll,
	CapturedMessages,
	Chunk as IteratedChunk,
	Merge as MergeOptions,
} from './inference.ts';
export type { GetEachMessageOptions, GetOneMessageOptions, Message, SendMessageOptions } from './messages.ts';
export type {
	Calls as RunCalls,
	RawText,
	RunMethod,
	RunScriptMethod,
	RunSyncMethod,
	ScriptMethod,
	ScriptSyncMethod,
	SyncCalls as RunSyncCalls,
	TemplateExpression,
} from './methods.ts';
export type { Observable, OutputChunk } from './observable.ts';
export type { BindOptions, Options, SyncOptions, WhichOptions } from './options.ts';
export type { AbortSignalLike } from './platform.ts';
export type { ProcessErrorConstructor, ProcessFailure, Result, SyncResult } from './result.ts';
export type { StdinOption, StdinSyncOption, StdoutStderrOption, StdoutStderrSyncOption } from './stdio.ts';
export type {
	Controls as SubprocessControls,
	DuplexOptions,
	IterableOptions,
	Pipeline,
	PipeMethod,
	PipeOptions,
	ReadableOptions,
	Reading as SubprocessReading,
	ResultPromise,
	Subprocess,
	WaitForOptions,
	WritableOptions,
} from './subprocess.ts';
export type { Usage } from './usage.ts';
export type { SyncVerboseObject, VerboseObject } from './verbose.ts';
