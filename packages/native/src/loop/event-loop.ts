import { realClock } from '@polyspawn/compat';
import { koffi } from '../system/libc.ts';
import type { Direction, Loop, Watch } from './loop.ts';

const EVENTS = { read: { readable: true }, write: { writable: true } };

let ready: (() => void)[] = [];

/** Node's own loop, which koffi can have poll a descriptor. No thread and no signal handler is involved. */
export const EVENT_LOOP: Loop = {
	get clock() {
		return realClock();
	},
	watch,
};

function watch(descriptor: number, direction: Direction, onReady: () => void): Watch {
	let isOpen = true;
	const report = (): void => void (isOpen && onReady());
	const onPoll = (): void => {
		handle.stop();
		// koffi calls from outside Node's callback scope, where a resolved promise would not go on.
		if (ready.push(report) === 1) realClock().nextTurn(reportAll);
	};
	const handle = koffi.node.poll(descriptor, EVENTS[direction], onPoll);
	return {
		again: () => handle.start(EVENTS[direction], onPoll),
		unref: () => handle.unref(),
		close() {
			isOpen = false;
			handle.close();
		},
	};
}

function reportAll(): void {
	const reports = ready;
	ready = [];
	for (const report of reports) report();
}
