import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { builtin, reclaimingPipes, settleSharedOutputs, spawnChildProcess } from '@polyspawn/compat';
import type { Channel, ProcessHandle, Source, SpawnRequest } from '@polyspawn/core';

/** Starts a process whose outputs can each be handed to another. */
export function spawn(request: SpawnRequest): ProcessHandle {
	settleSharedOutputs(request);
	const handle = reclaimingPipes(builtin, () => spawnChildProcess(request));
	if (process.platform === 'win32') return handle;
	const { stdio } = handle.nodeChildProcess as ChildProcess;
	const lend = (channel: Channel | undefined, descriptor: number): Channel | undefined =>
		channel?.source && !channel.sink ? lendable(channel.source, stdio[descriptor] as Readable) : channel;
	return { ...handle, stdio: handle.stdio.map(lend) };
}

function lendable(source: Source, stream: Readable): Channel {
	let wasLent = false;
	const read = (): ReturnType<Source['read']> => {
		if (wasLent) {
			Reflect.deleteProperty(stream, 'read');
			// The borrower was given the socket in blocking mode, a flag that both ends share.
			(stream as { _handle?: { setBlocking(on: boolean): void } })._handle?.setBlocking(false);
		}
		wasLent = false;
		return source.read();
	};
	const handOver = (): Readable => {
		wasLent = true;
		// Node stops reading a stream that it hands over, but a `resume()` that is already scheduled would start again.
		stream.read = () => null;
		return stream;
	};
	return { source: { read, close: () => source.close() }, handOver };
}
