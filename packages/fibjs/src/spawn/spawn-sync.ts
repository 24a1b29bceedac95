import { type Host, Supervision, type SyncOutcome, type SyncRequest } from '@polyspawn/core';
import { builtin } from '../runtime.ts';
import { catchUp } from './catch-up.ts';
import { kill, toStatus } from './control.ts';
import { launch } from './launch.ts';
import { type Pipe, release } from './pipe.ts';

/** Past this much, an output is read in large pieces, where that is safe. */
const BULK_BYTES = 64 * 1024;
const LARGEST_READ = 1024 * 1024;

/**
 * Runs a process to its end. fibjs's own `spawnSync` ignores input and limits, and hangs when the child is quick.
 * Here the calling fiber waits while callbacks do the work: promises would not run if it is inside a continuation.
 */
export function spawnSync(request: SyncRequest, host: Host): SyncOutcome {
	const { child, pipes, onExit } = launch(request, host);
	const over = new (builtin('coroutine').Event)();
	let outcome: SyncOutcome | undefined;
	const supervision: Supervision = new Supervision(request, {
		platform: host.platform,
		kill: (signal) => kill(child, signal),
		catchUp: (done) => catchUp(() => supervision.total, done),
		finish(finished) {
			outcome = finished;
			over.set();
		},
	});
	pipes.forEach((pipe, descriptor) => {
		if (pipe && request.stdio[descriptor]?.type === 'input') feed(pipe, request.input[descriptor]);
		else if (pipe) collect(pipe, descriptor, request, supervision);
	});
	onExit((result) => supervision.exited(toStatus(result)));
	over.wait();
	for (const pipe of pipes) if (pipe) release(pipe);
	return outcome as SyncOutcome;
}

function feed({ stream }: Pipe, input: Uint8Array | undefined): void {
	// Closing drops a pending write. A write that fails only means that the child did not want the rest.
	const end = (): void => release({ stream });
	if (input?.length) stream.write(input, end);
	else end();
}

function collect(pipe: Pipe, descriptor: number, request: SyncRequest, supervision: Supervision): void {
	const limit = request.maxBytes[descriptor] ?? Number.POSITIVE_INFINITY;
	// A large read loses what it holds when it is cut, so it is only for output that will be read to its end.
	const mayBeCut = request.timeout !== undefined || request.drainTimeout !== undefined;
	const read = (length: number): void => {
		const size = mayBeCut || length < BULK_BYTES ? -1 : Math.min(length, LARGEST_READ, limit + 1 - length);
		pipe.stream.read(size, (_error, chunk) => {
			if (supervision.output(descriptor, chunk ?? undefined)) read(length + (chunk as Uint8Array).length);
			else release(pipe);
		});
	};
	read(0);
}
