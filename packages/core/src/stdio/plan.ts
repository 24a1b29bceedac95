import type { Slot } from '../backend/request.ts';
import type { ChainedTransform } from './chain.ts';
import type { Direction, Endpoint } from './items.ts';

/** What happens to one of the child's descriptors. */
export interface DescriptorPlan {
	readonly descriptor: number;
	/** The option that sets it. */
	readonly name: string;
	/** What the child gets. `'stdout'` is `2>&1`, which the launch turns into a slot that backends know. */
	readonly slot: Slot | { readonly type: 'stdout' };
	/** Set when its bytes pass through this process as data, which a message channel's do not. */
	readonly direction?: Direction;
	/** Whether it has a stream on the subprocess, and a value in the result. */
	readonly isExposed: boolean;
	/** The Node stream whose descriptor the child uses directly. */
	readonly stream?: object | undefined;
	readonly endpoints: readonly Endpoint[];
	readonly transforms: readonly ChainedTransform[];
	/** Whether the parent's side carries arbitrary values instead of bytes. */
	readonly objectMode: boolean;
	/** The encoding of the bytes on the parent's side. */
	readonly encoding: string;
	/** What ends a line, unless that is LF or CRLF. */
	readonly delimiter: string | undefined;
	readonly buffer: boolean;
	readonly lines: boolean;
	readonly maxBuffer: number;
	readonly stripFinalNewline: boolean;
}

/** What happens to all of them. */
export interface StdioPlan {
	readonly descriptors: readonly DescriptorPlan[];
	/** The descriptor of the message channel, which is the last unless `stdio` placed it. */
	readonly channel: number | undefined;
	/** Whether there is a file, stream, source or transform to open before the child starts. */
	readonly hasAttachments: boolean;
	/** A wrong value that fails the run instead of being thrown. */
	readonly lateError?: Error;
}

/** The default of `maxBuffer`. */
export const DEFAULT_MAX_BUFFER = 100_000_000;
