import type { SyncOutcome, SyncRequest } from '@polyspawn/core';
import { bare } from '../runtime.ts';
import { hasRoomForLoop } from '../spawn/room.ts';
import { defaultDirectory, wholeEnvironment } from '../spawn/surroundings.ts';
import { bundleProgram } from './bundle.ts';
import type { Job, Reply } from './job.ts';
import { type Letter, Mailbox, Turn } from './mailbox.ts';

interface Supervisor {
	readonly mailbox: Mailbox;
	readonly thread: { join(): void };
}

/** A mailbox cannot shrink, so one that has grown beyond this is given up with its thread. */
const KEPT_BYTES = 16 * 1024 * 1024;

let supervisor: Supervisor | undefined;
let bundled: Uint8Array | undefined;
let isExiting = false;

// Bare waits for its threads as it ends.
bare.on('exit', () => {
	isExiting = true;
	dismiss();
});

/**
 * Runs a process to its end from a second thread, which is started on first use and kept. The `spawnSync` of
 * `bare-subprocess` has no timeout, and hangs when it is given input.
 */
export function spawnSync({ input, ...request }: SyncRequest): SyncOutcome {
	supervisor ??= startSupervisor(request.file);
	const { mailbox } = supervisor;
	// JSON would drop the variables that are to be removed.
	const env = { inherit: false, variables: wholeEnvironment(request.env) };
	mailbox.send<Job>(
		{ value: { ...request, cwd: request.cwd ?? defaultDirectory(), env }, bytes: input },
		Turn.supervisor,
	);
	const { value, bytes } = mailbox.receive(Turn.supervisor) as Letter<Reply>;
	if (isExiting || mailbox.memory.byteLength > KEPT_BYTES) dismiss();
	if ('error' in value) throw Object.assign(new Error(value.error.message), value.error);
	return { ...value, output: bytes };
}

function dismiss(): void {
	supervisor?.mailbox.pass(Turn.nobody);
	supervisor?.thread.join();
	supervisor = undefined;
}

function startSupervisor(file: string): Supervisor {
	if (!hasRoomForLoop()) throw Object.assign(new Error(`spawn ${file} EMFILE`), { code: 'EMFILE' });
	const Thread = require('bare-thread');
	const mailbox = new Mailbox();
	bundled ??= bundleProgram();
	return { mailbox, thread: new Thread(bundled, { data: mailbox.memory }) };
}
