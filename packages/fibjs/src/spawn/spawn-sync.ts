import type { Host, SyncOutcome, SyncRequest } from '@polyspawn/core';
import { builtin, type Child, LONGEST_DELAY } from '../runtime.ts';
import { catchUp } from './catch-up.ts';
import { kill, SIGKILL, toStatus } from './control.ts';
import { launch } from './launch.ts';
import { type Pipe, release } from './pipe.ts';

/** Past this much, an output is read in large pieces, where that is safe. */
const BULK_BYTES = 64 * 1024;
const LARGEST_READ = 1024 * 1024;
const ROUND_MILLISECONDS = 10;
/** A timer can fire before waiting I/O is delivered, so one quiet round proves nothing. */
const QUIET_ROUNDS = 3;
const MOST_ROUNDS = 40;

/**
 * Runs a process to its end. fibjs's own `spawnSync` ignores input and limits, and hangs when the child is quick.
 * Here the calling fiber waits while callbacks do the work: promises would not run if it is inside a continuation.
 */
export function spawnSync(request: SyncRequest, host: Host): SyncOutcome {
	const { child, pipes, onExit } = launch(request, host);
	const run = new Supervision(request, child);
	pipes.forEach((pipe, descriptor) => {
		if (pipe && request.stdio[descriptor]?.type === 'input') feed(pipe, request.input[descriptor]);
		else if (pipe) run.collect(pipe, descriptor);
	});
	onExit((result) => run.exited(result));
	try {
		return run.wait();
	} finally {
		for (const pipe of pipes) if (pipe) release(pipe);
	}
}

function feed({ stream }: Pipe, input: Uint8Array | undefined): void {
	// Closing drops a pending write. A write that fails only means that the child did not want the rest.
	const end = (): void => release({ stream });
	if (input?.length) stream.write(input, end);
	else end();
}

/** Gathers a child's output, and holds it to its limits. */
class Supervision {
	readonly #request: SyncRequest;
	readonly #child: Child;
	readonly #over = new (builtin('coroutine').Event)();
	readonly #timers: ReturnType<typeof setTimeout>[] = [];
	readonly #chunks: Uint8Array[][] = [];
	#result: number | undefined;
	#open = 0;
	#total = 0;
	#isEnding = false;
	#isOver = false;
	#timedOut = false;
	#forced = false;

	constructor(request: SyncRequest, child: Child) {
		this.#request = request;
		this.#child = child;
		this.#later(request.timeout, () => {
			this.#timedOut = !this.#isEnding;
			this.#end();
		});
	}

	collect(pipe: Pipe, descriptor: number): void {
		const { maxBytes, timeout, drainTimeout } = this.#request;
		const limit = maxBytes[descriptor] ?? Number.POSITIVE_INFINITY;
		// A large read loses what it holds when it is cut, so it is only for output that will be read to its end.
		const mayBeCut = timeout !== undefined || drainTimeout !== undefined;
		const chunks: Uint8Array[] = [];
		let length = 0;
		const read = (): void => {
			const size = mayBeCut || length < BULK_BYTES ? -1 : Math.min(length, LARGEST_READ, limit + 1 - length);
			pipe.stream.read(size, (_error, chunk) => {
				if (this.#isOver) return;
				if (chunk) chunks.push(chunk);
				length += chunk?.length ?? 0;
				this.#total += chunk?.length ?? 0;
				if (chunk && length <= limit) return read();
				if (chunk) this.#end();
				release(pipe);
				if (--this.#open === 0 && this.#result !== undefined) this.#over.set();
			});
		};
		this.#chunks[descriptor] = chunks;
		this.#open++;
		read();
	}

	exited(result: number): void {
		this.#result = result;
		if (this.#open === 0) this.#over.set();
		else this.#later(this.#isEnding ? 0 : this.#request.drainTimeout, () => this.#drain());
	}

	wait(): SyncOutcome {
		this.#over.wait();
		this.#isOver = true;
		for (const timer of this.#timers) clearTimeout(timer);
		return {
			status: toStatus(this.#result as number),
			output: Array.from(this.#chunks, (chunks) => chunks && Buffer.concat(chunks)),
			timedOut: this.#timedOut,
			forced: this.#forced,
		};
	}

	#later(delay: number | undefined, action: () => void): void {
		if (delay === undefined || this.#isOver) return;
		this.#timers.push(setTimeout(() => this.#isOver || action(), Math.min(delay, LONGEST_DELAY)));
	}

	#end(): void {
		if (this.#isEnding) return;
		this.#isEnding = true;
		if (this.#result !== undefined) {
			this.#drain();
			return;
		}
		// A stopped process acts on no signal but SIGKILL until it is continued.
		const resume = process.platform === 'linux' ? 18 : 19;
		if (kill(this.#child, this.#request.killSignal) && process.platform !== 'win32') kill(this.#child, resume);
		this.#later(this.#request.forceKillAfter, () => {
			this.#forced = kill(this.#child, SIGKILL);
		});
	}

	/** Stops once what the process itself wrote has arrived, even though a descendant holds a pipe open. */
	#drain(round = 0, quiet = 0): void {
		const before = this.#total;
		const next = (): void => this.#drain(round + 1, this.#total === before ? quiet + 1 : 0);
		if (round === MOST_ROUNDS || quiet === QUIET_ROUNDS) this.#over.set();
		else this.#later(ROUND_MILLISECONDS, () => catchUp(() => this.#total, next));
	}
}
