import { builtin, realClock } from '@polyspawn/compat';

type Receive = (descriptor: number, buffer: Uint8Array, length: number, flags: number) => number;

interface Ffi {
	dlopen(library: string, symbols: object): { symbols: { recv: Receive } };
}

const POLL_MILLISECONDS = 50;
/** Linux's `MSG_PEEK | MSG_DONTWAIT`. */
const PEEK = 0x42;

/**
 * Disconnects once the parent has hung up and all that it sent has been read. An older Bun can miss that, and then
 * waits for ever. It takes Linux with glibc, and elsewhere does nothing.
 */
export function watchForHangUp(descriptor: number): void {
	const receive = findReceive();
	if (!receive) return;
	const look = (): void => {
		if (!process.connected) return;
		if (receive(descriptor, new Uint8Array(1), 1, PEEK) === 0) process.disconnect();
		else realClock().startTimer(POLL_MILLISECONDS, look).unref?.();
	};
	realClock().startTimer(POLL_MILLISECONDS, look).unref?.();
}

function findReceive(): Receive | undefined {
	try {
		const symbols = { recv: { args: ['i32', 'ptr', 'u64', 'i32'], returns: 'i32' } };
		return (builtin('bun:ffi') as Ffi).dlopen('libc.so.6', symbols).symbols.recv;
	} catch {
		return undefined;
	}
}
