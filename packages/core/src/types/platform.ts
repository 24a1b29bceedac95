// Runtime objects are accepted by shape. They are handed out under the real types where the user's project has those,
// found through `globalThis` because importing them would fail everywhere else.

/** The value of a property that may be absent, or `Otherwise`. */
type Member<Owner, Key, Otherwise> = Key extends keyof Owner ? Owner[Key] : Otherwise;

/** The instances of one of `Owner`'s classes, or `Otherwise`. */
type Instance<Owner, Name, Otherwise> =
	Member<Owner, Name, unknown> extends { prototype: infer Found } ? Found : Otherwise;

// biome-ignore lint/style/noRestrictedGlobals: only its type is read
type Globals = typeof globalThis;

declare const getBuiltinModule: Member<
	Member<Globals, 'process', unknown>,
	'getBuiltinModule',
	<Id>(id: Id) => unknown
>;

type Streams = ReturnType<typeof getBuiltinModule<'node:stream'>>;

/** Node and the DOM each declare the web streams. Being both, ours are accepted by either. */
type WebStream<Name, Otherwise> = Instance<Globals, Name, Otherwise> &
	Instance<ReturnType<typeof getBuiltinModule<'node:stream/web'>>, Name, unknown>;

/** A well-known symbol as a key, or no key where the project's `lib` lacks it. */
export type WellKnown<Name> = Member<SymbolConstructor, Name, never>;

/** A `file:` URL. */
export type UrlLike = {
	readonly href: string;
	readonly protocol: string;
	readonly pathname: string;
};

/** A path, or a `file:` URL. */
export type Path = string | UrlLike;

/** An `AbortSignal`, or any object that behaves as one. */
export interface AbortSignalLike {
	readonly aborted: boolean;
	readonly reason?: unknown;
	addEventListener(type: 'abort', listener: () => void, options?: { once?: boolean }): void;
	removeEventListener(type: 'abort', listener: () => void): void;
}

/** Any Node stream that can be read. */
export type NodeReadableLike = {
	readonly readable: boolean;
	read(): unknown;
};

/** Any Node stream that can be written. */
export type NodeWritableLike = {
	readonly writable: boolean;
	write(chunk: never): unknown;
};

/** Any web `ReadableStream`. */
export type WebReadableLike = {
	getReader(): unknown;
};

/** Any web `WritableStream`. */
export type WebWritableLike = {
	getWriter(): unknown;
};

/** What an input offers on every runtime. Without Node streams both methods return a promise. */
type PlainInput = {
	write(chunk: string | Uint8Array): unknown;
	end(chunk?: string | Uint8Array): unknown;
};

/** Node's `Readable`. */
export type Readable = Instance<Streams, 'Readable', AsyncIterable<Uint8Array>>;

/** Node's `Writable`. */
export type Writable = Instance<Streams, 'Writable', PlainInput>;

/** Node's `Duplex`. */
export type Duplex = Instance<Streams, 'Duplex', Readable & Writable>;

/** Node's `ChildProcess`. */
export type ChildProcess = Instance<
	ReturnType<typeof getBuiltinModule<'node:child_process'>>,
	'ChildProcess',
	object | undefined
>;

/** The web's `ReadableStream`. */
export type WebReadable = WebStream<'ReadableStream', WebReadableLike>;

/** The web's `WritableStream`. */
export type WebWritable = WebStream<'WritableStream', WebWritableLike>;

/** The web's `AbortSignal`. */
export type CancelSignal = Instance<Globals, 'AbortSignal', AbortSignalLike>;

/** A name such as `'SIGTERM'`. */
export type SignalName = NonNullable<Member<NonNullable<ChildProcess>, 'signalCode', `SIG${string}`>>;

/** A signal, by name or by number. */
export type Signal = SignalName | `SIG${number}` | number;
