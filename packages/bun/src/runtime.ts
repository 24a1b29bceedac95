import type { BunUsage, WebReadable } from '@polyspawn/compat';

// Bun's API, by shape: its own typings clash with Node's and Deno's in a user's project.

/** A child's stdin. */
export interface FileSink {
	write(chunk: Uint8Array): number | Promise<number>;
	flush(): number | Promise<number>;
	end(): number | Promise<number>;
}

/** A child's pseudo-terminal. */
interface BunTerminal {
	readonly closed: boolean;
	write(bytes: Uint8Array): number;
	resize(columns: number, rows: number): void;
	ref(): void;
	close(): void;
}

/** What `Bun.spawn` returns. */
export interface BunProcess {
	readonly pid: number;
	readonly stdin: FileSink;
	readonly stdout: WebReadable;
	readonly stderr: WebReadable;
	readonly stdio: readonly (number | null)[];
	readonly terminal: BunTerminal;
	readonly exited: Promise<number>;
	readonly exitCode: number | null;
	readonly signalCode: string | number | null;
	resourceUsage(): BunUsage | undefined;
	kill(signal: number): void;
	unref(): void;
}

/** What `Bun.spawnSync` returns. */
export interface BunOutput {
	readonly stdout: Uint8Array | undefined;
	readonly stderr: Uint8Array | undefined;
	readonly exitCode: number | null;
	readonly signalCode?: string | number;
	readonly resourceUsage: BunUsage | undefined;
}

interface BunApi {
	readonly isMainThread: boolean;
	spawn(command: string[], options: object): BunProcess;
	spawnSync(command: string[], options: object): BunOutput;
}

/** The `Bun` global. */
export function bun(): BunApi {
	const { Bun } = globalThis as { Bun?: BunApi };
	if (!Bun) throw new Error('@polyspawn/bun runs only on Bun. Elsewhere, use `polyspawn`.');
	return Bun;
}
