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

/** A child's stdin. */
export interface WebWritable {
	getWriter(): { write(chunk: Uint8Array): Promise<void>; close(): Promise<void>; abort(): Promise<void> };
}

/** What `Deno.Command` spawns. */
export interface DenoProcess {
	readonly pid: number;
	readonly stdin: WebWritable;
	readonly stdout: ByteStream;
	readonly stderr: ByteStream;
	readonly status: Promise<DenoStatus>;
	kill(signal: number): void;
}

interface DenoCommand {
	spawn(): DenoProcess;
	outputSync(): DenoStatus & { readonly stdout: Uint8Array; readonly stderr: Uint8Array };
}

interface DenoApi {
	readonly pid: number;
	readonly build: { readonly os: string };
	readonly env: { get(name: string): string | undefined };
	readonly internal: symbol;
	readonly permissions: { querySync(descriptor: object): { readonly state: string; readonly partial?: boolean } };
	readonly Command: new (file: string, options: object) => DenoCommand;
	cwd(): string;
	execPath(): string;
	exit(code: number): never;
	kill(pid: number, signal: string | number): void;
	addSignalListener(signal: string, listener: () => void): void;
	removeSignalListener(signal: string, listener: () => void): void;
}

/** The `Deno` global. */
export const deno = (): DenoApi => (globalThis as unknown as { Deno: DenoApi }).Deno;
