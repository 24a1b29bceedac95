// fibjs's API, by shape. A method that takes a callback parks the calling fiber when it is given none.

/** How a native call reports its outcome. */
type Callback<Value = void> = (error: Error | undefined, value: Value) => void;

/** A native stream: a socket to a child, a terminal or a file. */
export interface Stream {
	readonly fd: number;
	/** Waits for all of `size` bytes or the end. With -1, it gives what is there. `null` is the end. */
	read(size: number): Uint8Array | null;
	read(size: number, callback: Callback<Uint8Array | null>): void;
	write(bytes: Uint8Array | string, callback?: Callback): void;
	close(callback?: Callback): void;
}

/** What `spawn` returns. */
export interface Child {
	readonly pid: number;
	readonly stdin: Stream;
	readonly stdout: Stream;
	readonly stderr: Stream;
	/** Throws while the process runs. */
	readonly exitCode: number;
	/** The exit code, or minus the number of the signal. */
	join(): number;
	join(callback: Callback<number>): void;
	kill(signal: number): void;
}

/** What `stat` returns. */
export interface Stat {
	readonly dev: number;
	readonly ino: number;
	isFile(): boolean;
	isDirectory(): boolean;
	isCharacterDevice(): boolean;
}

/** What `spawn` can connect descriptors 0, 1 and 2 to. */
export type NativeStdio = 'pipe' | 'inherit' | 'ignore' | 'pty';

interface Modules {
	child_process: { spawn(file: string, args: readonly string[], options: object): Child };
	coroutine: { Event: new () => { set(): void; wait(): void } };
	fs: {
		access(path: string, mode: number): void;
		openFile(path: string, flags: string): Stream;
		readdir(path: string): string[];
		readlink(path: string): string;
		stat(path: string): Stat;
		unlink(path: string): void;
	};
	net: { AF_UNIX: number; Socket: new (family: number) => Stream };
	os: { cpuNumbers(): number; tmpdir(): string };
	tty: { isatty(descriptor: number): boolean };
	util: { inspect(value: unknown): string };
}

const loaded: Partial<Modules> = {};

/** A built-in module. `require` would yield to other fibers, and send users' bundlers looking for `coroutine`. */
export function builtin<Name extends keyof Modules>(name: Name): Modules[Name] {
	loaded[name] ??= (process as unknown as { binding(name: Name): Modules[Name] }).binding(name);
	return loaded[name] as Modules[Name];
}

/** A native call as a promise. Blocking instead, inside a continuation, would freeze every other promise. */
export const promised = <Value = void>(call: (callback: Callback<Value>) => void): Promise<Value> =>
	new Promise((resolve, reject) => call((error, value) => (error ? reject(error) : resolve(value))));

/** An error as the system would give it. */
export const systemError = (code: string, message: string): Error =>
	Object.assign(new Error(`${code}: ${message}`), { code });

/** The system's code for an error, if it has one. */
export const codeOf = (error: unknown): string | undefined => (error as { code?: string }).code;

/** For an outcome that changes nothing. */
export const ignore = (): void => {};

// Taken now, because a test may install fake timers later.
export const { setTimeout, clearTimeout, setImmediate, setInterval, clearInterval } = globalThis;

/** The longest delay of a timer. A longer one fires at once. */
export const LONGEST_DELAY = 2 ** 31 - 1;
