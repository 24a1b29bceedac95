import type { Pending } from 'polyspawn';
import { systemError } from '../system/errors.ts';

/** What a descriptor leads to. Descriptors and subshells share it, and it closes when the last lets go. */
export class Channel {
	/** How many descriptors lead to it. */
	holders = 1;

	/** What a program can be given as it is. Without it, the bytes have to pass through this process. */
	get direct(): number | 'ignore' | undefined {
		return undefined;
	}

	/** Whether it is known that nobody will read what is written. */
	get isAbandoned(): boolean {
		return false;
	}

	/** The next bytes, or `undefined` at the end. */
	read(): Promise<Uint8Array | undefined> {
		return Promise.reject(systemError('EBADF'));
	}

	/** The next line with its line break, if it has one. What follows is left for the next reader. */
	readLine(): Promise<Uint8Array | undefined> {
		return this.read();
	}

	/** Settles when there is room for more. Fails with `EPIPE` when the reader has gone. */
	write(_bytes: Uint8Array): Pending {
		throw systemError('EBADF');
	}

	retain(): this {
		this.holders++;
		return this;
	}

	release(): void {
		if (--this.holders === 0) this.close();
	}

	protected close(): void {}
}

/** `/dev/null`, on every system. */
export class NullDevice extends Channel {
	override get direct(): 'ignore' {
		return 'ignore';
	}

	override async read(): Promise<undefined> {}

	override write(): undefined {}
}
