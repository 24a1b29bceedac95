import type { Host } from '../backend/host.ts';
import { codeOf } from '../system/shapes.ts';

const ERASE_DOWN = '\r\u001b[J';
const [NO_WRAP, WRAP] = ['\u001b[?7l', '\u001b[?7h'];

/**
 * This process's stdout and stderr, with a few rows of status that stay below whatever else is printed. The cursor rests
 * at the top of those rows and no mode outlasts a write, so the terminal is as it was however this process ends.
 */
export class Screen {
	readonly #host: Host;
	#status: readonly string[] = [];
	readonly #closed = new Map<number, unknown>();

	constructor(host: Host) {
		this.#host = host;
	}

	/** Why a descriptor cannot be written. That nobody is watching any more is no fault. */
	faultOf(descriptor: 1 | 2): unknown {
		const error = this.#closed.get(descriptor);
		return /^(EPIPE|ECONNRESET|EBADF|EIO)$/.test(codeOf(error) ?? 'EPIPE') ? undefined : error;
	}

	/** Prints whole lines in one write. */
	print(descriptor: 1 | 2, lines: readonly string[]): void {
		if (lines.length > 0) this.makeRoom(() => this.#write(descriptor, `${lines.join('\n')}\n`));
	}

	/** Takes the status away while `action`, which may print, runs. */
	makeRoom(action: () => void): void {
		const status = this.#status;
		this.setStatus([]);
		action();
		this.setStatus(status);
	}

	/** Replaces the rows of status. */
	setStatus(rows: readonly string[]): void {
		if (rows.length + this.#status.length === 0) return;
		this.#status = rows;
		const back = rows.length > 1 ? `\u001b[${rows.length - 1}A` : '';
		this.#write(2, rows.length === 0 ? ERASE_DOWN : `${ERASE_DOWN}${NO_WRAP}${rows.join('\n')}${WRAP}${back}\r`);
	}

	#write(descriptor: number, text: string): void {
		try {
			if (!this.#closed.has(descriptor)) this.#host.files.write(descriptor, this.#host.encode(text));
		} catch (error) {
			this.#closed.set(descriptor, error);
		}
	}
}
