import { Supervision, type SyncOutcome, type SyncRequest } from '@polyspawn/core';
import { Child } from '../child/child.ts';
import { launch } from '../launch/launch.ts';
import { copyOf, scratch } from '../system/chunks.ts';
import { EAGAIN, POLLIN, POLLOUT } from '../system/constants.ts';
import { setBlocking } from '../system/descriptors.ts';
import { systemError } from '../system/errors.ts';
import { koffi, libc } from '../system/libc.ts';
import { BlockingLoop } from './blocking-loop.ts';

/** Runs a process to its end, within its limits, on this thread alone. */
export function spawnSync(request: SyncRequest): SyncOutcome {
	const { pid, wiring } = launch(request);
	const loop = new BlockingLoop();
	const child = new Child(pid, loop, {
		exited: (status) => supervision.exited(status),
		lost(error) {
			throw error;
		},
	});
	child.watch();
	let outcome: SyncOutcome | undefined;
	const supervision: Supervision = new Supervision(request, {
		platform: 'linux',
		clock: loop,
		kill: (signal) => child.kill(signal),
		finish(finished) {
			outcome = finished;
		},
	});
	for (const [number, descriptor] of wiring.ours.entries()) {
		if (descriptor === undefined) continue;
		setBlocking(descriptor, false);
		if (request.stdio[number]?.type === 'input') feed(loop, descriptor, request.input[number] ?? new Uint8Array());
		else gather(loop, descriptor, (chunk) => supervision.output(number, chunk));
	}
	try {
		while (!outcome) loop.turn();
		return outcome;
	} finally {
		loop.close();
	}
}

/** A child that does not read all its input is no error. */
function feed(loop: BlockingLoop, descriptor: number, input: Uint8Array): void {
	let rest = input;
	loop.serve(descriptor, POLLOUT, () => {
		const count = libc.write(descriptor, rest, Math.min(rest.length, scratch.length));
		if (count === -1) return koffi.errno() === EAGAIN;
		rest = rest.subarray(count);
		return rest.length > 0;
	});
}

/** Gives `take` each chunk and then `undefined`, for as long as it wants more. */
function gather(loop: BlockingLoop, descriptor: number, take: (chunk: Uint8Array | undefined) => boolean): void {
	loop.serve(descriptor, POLLIN, () => {
		const count = libc.read(descriptor, scratch, scratch.length);
		if (count === -1 && koffi.errno() !== EAGAIN) throw systemError('read');
		return count === -1 || take(count === 0 ? undefined : copyOf(scratch.subarray(0, count)));
	});
}
