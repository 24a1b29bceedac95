import type { Subscribable } from './observable.ts';
import type { NodeReadableLike, NodeWritableLike, UrlLike, WebReadableLike, WebWritableLike } from './platform.ts';

/** Declared as a method, so that the parameter may be annotated with whatever the chunks are known to be. */
type Step<Output> = { step(chunk: unknown): Output }['step'];

type GeneratorTransform<Output> = {
	/** Called with each line. What it yields replaces the line. */
	readonly transform: Step<Output>;
	/** Called after the last line, to yield more. */
	readonly final?: (() => Output) | undefined;
	/** Receive bytes as they come, instead of lines. */
	readonly binary?: boolean | undefined;
	/** Leave the newline on each line, and add none to what is yielded. */
	readonly preserveNewlines?: boolean | undefined;
	/** Yield any values but `null` and `undefined`. The captured output is then an array of them. */
	readonly objectMode?: boolean | undefined;
};

type WebTransform = {
	readonly readable: WebReadableLike;
	readonly writable: WebWritableLike;
};

type StreamTransform = {
	/** A Node `Duplex` or a web `TransformStream`. */
	readonly transform: (NodeReadableLike & NodeWritableLike) | WebTransform;
	/** The stream emits values instead of bytes. */
	readonly objectMode?: boolean | undefined;
};

type Generating<Output> = Step<Output> | GeneratorTransform<Output>;
type SyncYield = Generator<unknown, unknown, undefined>;
type AsyncYield = AsyncGenerator<unknown, unknown, undefined>;

/** Something that rewrites what flows through a descriptor. */
export type Transform = Generating<SyncYield | AsyncYield> | StreamTransform | WebTransform;

type File = {
	/** A path. An output creates or empties the file. */
	readonly file: string;
	/** Keep what the file holds, and write after it. */
	readonly append?: boolean | undefined;
};

type SyncEither = 'pipe' | 'inherit' | number | UrlLike | File | Generating<SyncYield>;
type Either = SyncEither | 'overlapped' | Transform;

/** Having no `length` rules out strings, which are keywords here, and arrays, which list several values. */
type SyncData = Uint8Array | (Iterable<unknown> & { readonly length?: undefined });

/** A value that can only be an input. */
export type Data = SyncData | AsyncIterable<unknown> | WebReadableLike | Subscribable<unknown>;

type SyncInput = SyncEither | SyncData | NodeReadableLike;
type Input = Either | Data | NodeReadableLike;
type SyncOutput = SyncEither | NodeWritableLike;
type Output = Either | NodeWritableLike | WebWritableLike;

type One<Value> = 'ignore' | Value | Directed<Value> | undefined;

/** One value, or several at once. */
type OneOrMore<Value, Nested = never> = One<Value> | readonly (One<Value> | Nested)[];

/** States the direction of a descriptor above 2, which is otherwise an output. */
type Directed<Value> = {
	readonly value: Value;
	readonly input?: boolean | undefined;
};

type Descriptors<In, Out, Extra> = readonly [
	stdin?: OneOrMore<In, readonly unknown[]>,
	stdout?: OneOrMore<Out>,
	stderr?: OneOrMore<Out> | 'stdout',
	...extra: OneOrMore<In | Out | Extra, readonly unknown[]>[],
];

/** Where an input comes from. An array combines several; an array inside it is a list of chunks. */
export type StdinOption = OneOrMore<Input, readonly unknown[]>;

/** The values of `StdinOption` that work without an event loop. */
export type StdinSyncOption = OneOrMore<SyncInput, readonly unknown[]>;

/** Where an output goes. An array combines several: `['inherit', 'pipe']` shows it and captures it. */
export type StdoutStderrOption = OneOrMore<Output>;

/** The values of `StdoutStderrOption` that work without an event loop. */
export type StdoutStderrSyncOption = OneOrMore<SyncOutput>;

/** Every descriptor at once. */
export type StdioOption = 'pipe' | 'overlapped' | 'ignore' | 'inherit' | Descriptors<Input, Output, 'ipc'>;

/** The values of `StdioOption` that work without an event loop. */
export type StdioSyncOption = 'pipe' | 'ignore' | 'inherit' | Descriptors<SyncInput, SyncOutput, never>;

/** An output, by name. `'all'` needs the `all` option. */
export type OutputName = 'stdout' | 'stderr' | 'all' | `fd${number}`;

/** An input, by name. */
export type InputName = 'stdin' | `fd${number}`;

/** One value for every output and for messages, or a value for each. Here `all` stands for `stdout` and `stderr`. */
export type PerOutput<Value> = Value | { readonly [Name in OutputName | 'ipc']?: Value | undefined };
