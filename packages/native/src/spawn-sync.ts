import { Supervision, type SyncOutcome, type SyncRequest } from '@polyspawn/core';
import { Child } from './child/child.ts';
import { launch } from './launch/launch.ts';
import { BlockingLoop } from './loop/blocking-loop.ts';
import type { PipeEnd } from './pipes/pipe-end.ts';
import { copyOf, readChunk, writeAll } from './pipes/transfer.ts';

const fail = (error: unknown): never => {
	throw error;
};

/** Runs a process to its end, within its limits, on this thread alone. */
export function spawnSync(request: SyncRequest): SyncOutcome {
	const loop = new BlockingLoop();
	const { pid, wiring } = launch(request, loop);
	const child = new Child(pid, loop, { exited: (status) => supervision.exited(status), lost: fail });
	let outcome: SyncOutcome | undefined;
	const supervision: Supervision = new Supervision(request, {
		platform: 'linux',
		clock: loop,
		kill: (signal) => child.kill(signal),
		finish(finished) {
			outcome = finished;
		},
	});
	try {
		for (const [descriptor, { read, write }] of wiring.ours.entries()) {
			if (write) feed(write, request.input[descriptor]);
			if (read) gather(read, descriptor, supervision);
		}
		while (!outcome) loop.turn();
		return outcome;
	} finally {
		wiring.close();
	}
}

/** A child that does not read all its input is no error. */
function feed(end: PipeEnd, input: Uint8Array = new Uint8Array()): void {
	const close = (): void => end.close();
	writeAll(end, input, close, close);
}

function gather(end: PipeEnd, descriptor: number, supervision: Supervision): void {
	const take = (chunk: Uint8Array | undefined): void => {
		if (!end.isOpen) return;
		if (supervision.output(descriptor, chunk && copyOf(chunk))) readChunk(end, take, fail);
		else end.close();
	};
	readChunk(end, take, fail);
}
