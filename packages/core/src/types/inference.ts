// What a set of options implies. Each step distributes over unions, so an option that is only known to be a `boolean`
// gives both outcomes, and the whole `Options` type gives every outcome. Those that the package exports begin with a test
// of `O`, which makes the compiler keep their names when `O` is not known yet.

import type { Message } from './messages.ts';
import type { BinaryEncoding } from './options.ts';
import type { NodeReadableLike, NodeWritableLike } from './platform.ts';
import type { Data, Transform } from './stdio.ts';

/** No options. */
export type None = Record<never, never>;

/** The value of one option. */
export type Get<O, Name> = O extends unknown ? (Name extends keyof O ? O[Name] : undefined) : never;

type Or<Value, Default> = Value extends undefined ? Default : Value;

/** `Then` where `Value` matches `Test`, and `Else` where it does not. */
export type If<Value, Test, Then, Else> = Value extends Test ? Then : Else;

/** Bound options, overridden by later ones. Values given per output merge by output. */
export type Merge<Bound, O> = [keyof Bound] extends [never] ? O : Merged<Bound, O>;

type Merged<Bound, O> = { [Name in keyof Bound | keyof O]: Later<Get<Bound, Name>, O, Name> };

type Later<Earlier, O, Name> = Name extends keyof O
	? If<Name, 'lines' | 'buffer', Deep<Earlier, O[Name]>, O[Name]> | If<None, Pick<O, Name>, Earlier, never>
	: Earlier;

type Deep<Earlier, Value> = Value extends object ? (Earlier extends object ? Merged<Earlier, Value> : Value) : Value;

/** Descriptors are numbered by strings, as the keys of a tuple are. */
type Names = { '0': 'stdin'; '1': 'stdout'; '2': 'stderr' };

type Item<Stdio, Fd> = Stdio extends readonly unknown[] ? Get<Stdio, Fd> : Stdio;

/** Whether a terminal or a message channel has taken a descriptor over. */
type IsTaken<O, Fd> = Fd extends '2'
	? If<Get<O, 'terminal'>, true | object, true, false>
	: If<Fd, '0' | '1', If<Get<O, 'ipc'>, 'stdio', true, false>, false>;

/** What a descriptor is connected to. */
type Setting<O, Fd> = If<IsTaken<O, Fd>, true, 'ignore', Or<Get<O, Get<Names, Fd>>, Item<Get<O, 'stdio'>, Fd>>>;

/** One descriptor's share of an option that can be given per output. */
type Share<Value, Fd> = Value extends object
	? Or<Get<Value, Get<Names, Fd>>, Or<Get<Value, `fd${Fd & string}`>, If<Fd, '1' | '2', Get<Value, 'all'>, undefined>>>
	: Value;

type Direct = 'ignore' | 'inherit' | 'ipc' | 'stdout' | number | NodeReadableLike | NodeWritableLike;

/** Which way a descriptor's data passes through this process, if it does. */
type Flow<Value, Fd> = Value extends Direct | readonly [Direct] | { value: Direct }
	? 'none'
	: Fd extends keyof Names
		? If<Fd, '0', 'in', 'out'>
		: If<Value, undefined | readonly [undefined], 'none', ExtraFlow<Value>>;

type ExtraFlow<Value> = true extends IsInput<Value extends readonly (infer Each)[] ? Each : Value> ? 'in' : 'out';

type IsInput<Value> = If<Value, Data | readonly unknown[] | { input: true }, true, false>;

/** The last transform decides. */
type ObjectMode<Value> = Value extends readonly [...infer Rest, infer Last]
	? If<Last, Transform, ObjectMode<Last>, ObjectMode<Rest>>
	: Value extends readonly []
		? false
		: Value extends readonly (infer Each)[] | { value: infer Each }
			? OwnMode<Each>
			: OwnMode<Value>;

/** Without the option, a Node stream's own mode counts, where its type says which. */
type OwnMode<Value> = Or<
	Get<Value, 'objectMode'>,
	Value extends { transform: { readableObjectMode: true } } ? true : undefined
>;

/** `In` for a descriptor that this process writes, `Out` for one that it reads, and `None` for any other. */
export type ByFlow<O, Fd, In, Out, None> = O extends unknown
	? Get<{ in: In; out: Out; none: None }, Flow<Setting<O, Fd>, Fd>>
	: never;

type Decoded<O, Fd> = If<
	Get<O, 'encoding'>,
	'buffer',
	Uint8Array,
	If<Get<O, 'encoding'>, BinaryEncoding, string, If<Share<Get<O, 'lines'>, Fd>, true, string[], string>>
>;

/** What is captured from a descriptor. */
export type Captured<O, Fd> = O extends unknown
	? If<
			Share<Get<O, 'buffer'>, Fd>,
			false,
			undefined,
			ByFlow<O, Fd, undefined, If<ObjectMode<Setting<O, Fd>>, true, unknown[], Decoded<O, Fd>>, undefined>
		>
	: never;

type Interleaved<Out, Err> = Out extends unknown[]
	? If<Err, unknown[], If<Out, string[], Err, Out>, Out>
	: Or<Err, Out>;

/** What is captured from stdout and stderr together. */
export type CapturedAll<O> = O extends unknown
	? If<Get<O, 'all'>, true, Interleaved<Captured<O, '1'>, Captured<O, '2'>>, undefined>
	: never;

/** A tuple with one item for each descriptor. */
export type Listed<O> =
	Get<O, 'stdio'> extends infer Stdio
		? unknown extends Stdio
			? [0, 0, 0, ...0[]]
			: Stdio extends readonly [unknown, unknown, unknown, ...unknown[]]
				? Stdio
				: Stdio extends readonly unknown[]
					? number extends Stdio['length']
						? [0, 0, 0, ...0[]]
						: [0, 0, 0]
					: [0, 0, 0]
		: never;

type Descriptor<From> = From extends `fd${infer Fd}` ? Fd : If<From, 'stderr', '2', '1'>;

/** What iterating over an output yields. */
export type Chunk<O, Reading> = O extends unknown
	? If<
			ObjectMode<Setting<O, Descriptor<Get<Reading, 'from'>>>>,
			true,
			unknown,
			If<Get<Reading, 'binary'>, true, Uint8Array, If<Get<O, 'encoding'>, BinaryEncoding, Uint8Array, string>>
		>
	: never;

type ListsChannel<Stdio> = Stdio extends readonly (infer Each)[] ? ('ipc' extends Each ? true : false) : false;

/** Whether there is a message channel. */
export type HasChannel<O> = Or<
	If<Get<O, 'ipc'>, 'stdio', true, Get<O, 'ipc'>>,
	If<
		Get<O, 'ipcInput'>,
		undefined,
		If<Get<O, 'node'>, true, true, If<Get<O, 'gracefulCancel'>, true, true, ListsChannel<Get<O, 'stdio'>>>>,
		true
	>
>;

/** The messages that the channel carries. */
export type MessageOf<O> = Message<Get<O, 'serialization'>>;

/** The messages that are captured. */
export type CapturedMessages<O> = O extends unknown
	? If<HasChannel<O>, true, If<Get<O, 'buffer'>, false | { ipc: false }, [], MessageOf<O>[]>, []>
	: never;
