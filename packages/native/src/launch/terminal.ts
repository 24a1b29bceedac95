import {
	IUTF8,
	O_NOCTTY,
	O_NONBLOCK,
	O_RDWR,
	TCGETS,
	TCSETS,
	TIOCGPTN,
	TIOCSPTLCK,
	TIOCSWINSZ,
} from '../system/constants.ts';
import { openDevice } from '../system/descriptors.ts';
import { check } from '../system/errors.ts';
import { libc } from '../system/libc.ts';
import { close } from '../system/ownership.ts';

/** A new pseudo-terminal. */
export interface Terminal {
	/** Our end, which the caller has to close. */
	readonly master: number;
	/** The child's end. Opening it is what makes it the terminal of a new session. */
	readonly path: string;
}

/** Opens a pseudo-terminal of this size, for UTF-8. */
export function openTerminal({ columns, rows }: { readonly columns: number; readonly rows: number }): Terminal {
	// Node leaves this kind of terminal blocking, and a write to a full one would stop the thread.
	const master = openDevice('/dev/ptmx', O_RDWR | O_NOCTTY | O_NONBLOCK);
	try {
		// Room for a `termios`, whose first word holds the flags for input.
		const words = new Uint32Array(16);
		check('ioctl', libc.ioctl(master, TIOCSPTLCK, words));
		check('ioctl', libc.ioctl(master, TIOCGPTN, words));
		const path = `/dev/pts/${words[0]}`;
		check('ioctl', libc.ioctl(master, TCGETS, words));
		// Backspace then erases a whole character.
		words[0] = (words[0] as number) | IUTF8;
		check('ioctl', libc.ioctl(master, TCSETS, words));
		resizeTerminal(master, columns, rows);
		return { master, path };
	} catch (error) {
		close(master);
		throw error;
	}
}

/** Sets the size, and so sends SIGWINCH to what runs there. */
export function resizeTerminal(master: number, columns: number, rows: number): void {
	libc.ioctl(master, TIOCSWINSZ, new Uint16Array([rows, columns, 0, 0]));
}
