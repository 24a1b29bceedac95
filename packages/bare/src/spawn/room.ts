import { fs, os } from '../runtime.ts';

/** What a new event loop opens, with some to spare. */
const LOOP_DESCRIPTORS = 10;

/** Whether one more event loop can be made. Bare aborts when it runs out of descriptors while it makes one. */
export function hasRoomForLoop(): boolean {
	const opened: number[] = [];
	try {
		while (opened.length < LOOP_DESCRIPTORS) opened.push(fs.openSync(os.devNull, 'r'));
		return true;
	} catch {
		return false;
	} finally {
		for (const descriptor of opened) fs.closeSync(descriptor);
	}
}
