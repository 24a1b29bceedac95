// The supervisor's program. The build turns it into the text of `program.generated.ts`, because a thread cannot load
// this library: it may have been bundled into anything.
import { Supervision, type SyncOutcome } from '@polyspawn/core';
import { bare, codeOf, ignore, type Pipe, setImmediate } from '../runtime.ts';
import { kill, launch } from '../spawn/launch.ts';
import type { Job, Reply } from './job.ts';
import { type Letter, Mailbox, type Memory, Turn } from './mailbox.ts';

const mailbox = new Mailbox(bare.Thread.self?.data as Memory);

async function serve(): Promise<void> {
	const letter = mailbox.receive<Job>(Turn.caller);
	if (!letter) return;
	try {
		const { output, ...value } = await supervise(letter.value, letter.bytes);
		mailbox.send<Reply>({ value, bytes: output }, Turn.caller);
	} catch (error) {
		const value = { error: { message: (error as Error).message, code: codeOf(error) } };
		mailbox.send<Reply>({ value, bytes: [] }, Turn.caller);
	}
	// The event loop gets a turn to finish closing the pipes before this thread blocks again.
	setImmediate(serve);
}

function supervise(job: Job, input: Letter<Job>['bytes']): Promise<SyncOutcome> {
	return new Promise((resolve) => {
		const child = launch(job, (status) => supervision.exited(status));
		const maxBytes = job.maxBytes.map((limit) => limit ?? Number.POSITIVE_INFINITY);
		const supervision: Supervision = new Supervision(
			{ ...job, maxBytes },
			{
				platform: bare.platform,
				kill: (signal) => kill(child.pid, signal),
				finish(outcome) {
					for (const pipe of child.stdio) pipe?.destroy();
					resolve(outcome);
				},
			},
		);
		for (const [descriptor, pipe] of child.stdio.entries()) {
			if (!pipe) continue;
			// A write that fails only means that the child did not want the rest.
			pipe.on('error', ignore);
			if (job.stdio[descriptor]?.type === 'input') feed(pipe, input[descriptor]);
			else collect(pipe, (chunk) => supervision.output(descriptor, chunk));
		}
	});
}

function feed(pipe: Pipe, bytes: Uint8Array | undefined): void {
	if (bytes?.length) pipe.write(bytes, () => pipe.destroy());
	else pipe.destroy();
}

function collect(pipe: Pipe, take: (chunk?: Uint8Array) => boolean): void {
	const end = (): void => void take();
	pipe.on('end', end).on('close', end);
	pipe.on('data', (chunk: Uint8Array) => take(chunk) || pipe.destroy());
}

setImmediate(serve);
