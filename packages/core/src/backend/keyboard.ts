import type { Pending, Sink } from './channel.ts';

const CONTROL_D = 4;
/** After one of these, no part of a line is waiting in the terminal: line feed, return, Ctrl-C, Ctrl-D. */
const LINE_ENDS = [10, 13, 3, CONTROL_D];

/** A terminal's input. It cannot be closed without hanging up, so its end is typed, as Ctrl-D. */
export function keyboard(type: (bytes: Uint8Array) => Pending | void): Sink {
	let isMidLine = false;
	return {
		write(chunk) {
			isMidLine = !LINE_ENDS.includes(chunk.at(-1) as number);
			return type(chunk);
		},
		// In the middle of a line, the first Ctrl-D only delivers that line.
		end: () => type(new Uint8Array(isMidLine ? 2 : 1).fill(CONTROL_D)),
		close() {},
	};
}
