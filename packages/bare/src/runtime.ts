// Bare's globals and modules, by shape: their own declarations clash with those of Node in one project.
import type * as NodeFs from 'node:fs';

/** A listener of any event. */
export type Listener = (...args: never[]) => void;

/** A stream of `bare-pipe` or `bare-tty`. */
export interface Pipe {
	readonly destroying: boolean;
	on(event: string, listener: Listener): Pipe;
	write(chunk: Uint8Array, callback: () => void): void;
	end(): void;
	pause(): void;
	resume(): void;
	destroy(): void;
	ref(): void;
	unref(): void;
}

/** A child of `bare-subprocess`. */
export interface Subprocess {
	readonly pid: number;
	readonly stdio: readonly (Pipe | null)[];
	/** The memory of the addon's record of it. */
	readonly _handle: ArrayBuffer;
	kill(signal: number): void;
	unref(): void;
}

/** One listener of `bare-signals`. */
export interface Signal {
	/** The memory of the addon's record of it, which starts with libuv's. */
	readonly _handle: ArrayBuffer;
	on(event: 'signal', listener: () => void): Signal;
	start(): Signal;
	stop(): Signal;
	unref(): Signal;
	close(): unknown;
}

/** The global `Bare`. */
export const bare = Reflect.get(globalThis, 'Bare') as {
	readonly platform: string;
	readonly pid: number;
	readonly Thread: { readonly isMainThread: boolean; readonly self: { readonly data: unknown } | null };
	on(event: 'exit', listener: () => void): void;
	off(event: 'exit', listener: () => void): void;
	exit(code: number): never;
};

if (!bare) throw new Error('@polyspawn/bare runs only on Bare. On Node, Deno, Bun and fibjs, use `polyspawn`.');

/** Everything but Windows. */
export const isPosix = bare.platform !== 'win32';

/** Taken now, since a test may fake them later. */
export const { setTimeout, clearTimeout, setImmediate } = globalThis;

/** `bare-fs`, which follows Node's as far as it is used here. */
export const fs: typeof NodeFs = require('bare-fs');

/** `bare-os`. */
export const os: {
	cwd(): string;
	execPath(): string;
	availableParallelism(): number;
	kill(pid: number, signal: number): void;
	getEnv(name: string): string | undefined;
	getEnvKeys(): string[];
	unsetEnv(name: string): void;
	readonly devNull: string;
} = require('bare-os');

/** `bare-subprocess`. Both of its functions take the class from this object at each call. */
export const subprocesses: {
	Subprocess: new () => Subprocess;
	spawn(file: string, args: readonly string[], options: object): Subprocess;
	spawnSync(file: string, args: readonly string[], options: object): unknown;
} = require('bare-subprocess');

/** `bare-structured-clone`. */
export const clone: {
	serializeWithTransfer(value: unknown, transfer: readonly ArrayBuffer[]): object;
	preencode(state: object, serialized: object): void;
	encode(state: object, serialized: object): void;
} = require('bare-structured-clone');

/** The system's code of an error. */
export const codeOf = (error: unknown): string | undefined => (error as { code?: string } | undefined)?.code;

/** Does nothing. */
export const ignore = (): void => {};
