import { builtin, codeOf, parentPort, realClock } from '@polyspawn/compat';
import type { MessagePort } from '@polyspawn/core';
import { watchForHangUp } from './early-hang-up.ts';
import { probe } from './probe.ts';
import { has } from './version.ts';

const RETRY_MILLISECONDS = 2;

/**
 * The channel to the parent. An older Bun says that a message is sent when it has only been queued, and drops the
 * queue as it exits, so there each line is written by hand.
 */
export function bunParentPort(): MessagePort | undefined {
	const port = parentPort(!has('channelFlag'));
	const descriptor = port && !has('sendCallback') ? findChannel() : undefined;
	if (!port || descriptor === undefined) return port;
	let last = Promise.resolve();
	port.send = (json) => {
		const sent = last.then(() => writeAll(descriptor, Buffer.from(`${json}\n`)));
		last = sent.catch(() => {});
		return sent;
	};
	const { listen } = port;
	port.listen = (onValue, onClose) => {
		listen(onValue, onClose);
		watchForHangUp(descriptor);
	};
	return port;
}

/** Bun takes the variable out of `process.env`, but the system still shows it. */
function findChannel(): number | undefined {
	const variables = probe.readOwn('environ') ?? probe.askShell?.('ps -ww -E -o command= -p $PPID');
	return Number(/(?:^|[\0 ])NODE_CHANNEL_FD=(\d+)/.exec(variables ?? '')?.[1]) || undefined;
}

async function writeAll(descriptor: number, bytes: Uint8Array): Promise<void> {
	for (let offset = 0; offset < bytes.length; ) {
		// The descriptor has been closed, and its number may be another file's by now.
		if (!process.connected) throw Object.assign(new Error('write EPIPE'), { code: 'EPIPE' });
		try {
			offset += builtin('node:fs').writeSync(descriptor, bytes, offset, bytes.length - offset);
		} catch (error) {
			if (codeOf(error) !== 'EAGAIN') throw error;
			await new Promise<void>((resolve) => realClock().startTimer(RETRY_MILLISECONDS, resolve));
		}
	}
}
