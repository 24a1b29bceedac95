import type { WebWritable } from '@polyspawn/compat';

// Deno's API, by shape: its own typings clash with Node's and Bun's in a user's project.

/** How a child ended. After a signal, `code` is 128 plus its number. */
export interface DenoStatus {
	readonly code: number;
	readonly signal: string | null;
}

/** A child's stdout or stderr. */
export interface ByteStream {
	getReader(options: { mode: 'byob' }): {
		read(into: Uint8Array): Promise<{ done: boolean; value?: Uint8Array }>;
		cancel(): Promise<void>;
	};
}

/** What `Deno.Command` spawns. */
export interface DenoProcess {
	readonly pid: number;
	readonly stdin: WebWritable;
	readonly stdout: ByteStream;
	readonly stderr: ByteStream;
	readonly status: Promise<DenoStatus>;
	kill(signal: string): void;
	ref(): void;
	unref(): void;
}

interface DenoCommand {
	spawn(): DenoProcess;
	outputSync(): DenoStatus & { readonly stdout: Uint8Array; readonly stderr: Uint8Array };
}

interface DenoApi {
	readonly pid: number;
	readonly version: { readonly deno: string };
	readonly build: { readonly os: string };
	readonly env: { get(name: string): string | undefined; toObject(): Record<string, string> };
	readonly mainModule: string | undefined;
	readonly stdin: { isTerminal(): boolean };
	readonly stdout: { isTerminal(): boolean };
	readonly stderr: { isTerminal(): boolean };
	readonly internal: symbol;
	readonly permissions: { querySync(descriptor: object): { readonly state: string; readonly partial?: boolean } };
	readonly Command: new (file: string, options: object) => DenoCommand;
	cwd(): string;
	execPath(): string;
	readTextFileSync(path: string): string;
	exit(code: number): never;
	kill(pid: number, signal: string): void;
	addSignalListener(signal: string, listener: () => void): void;
	removeSignalListener(signal: string, listener: () => void): void;
}

/** The `Deno` global. */
export const deno = (): DenoApi => (globalThis as unknown as { Deno: DenoApi }).Deno;
