import type { Channel } from '../backend/channel.ts';

/** Lets another process read a child's pipe directly, while this one leaves it alone. */
export class Loan {
	/** Settles when the pipe is ours to read again, or with `true` when the borrower keeps it. */
	term: Promise<boolean> | undefined;
	#state: 'possible' | 'lent' | 'over' = 'possible';
	readonly #channel: Channel;

	constructor(channel: Channel) {
		this.#channel = channel;
	}

	/** The pipe has been neither read nor lent. */
	get isPossible(): boolean {
		return this.#state === 'possible';
	}

	/** Another process is reading the pipe. */
	get isRunning(): boolean {
		return this.#state === 'lent';
	}

	/** Gives the token of a `'handover'` slot, unless the backend declines. */
	handOver(): unknown {
		const token = this.#channel.handOver?.();
		if (token !== undefined) this.#state = 'lent';
		return token;
	}

	/** Waits for a borrower, if one turns up, and says whether it kept the pipe. */
	async wait(): Promise<boolean> {
		// A `.pipe()` in this same tick may still ask for it.
		await undefined;
		const isKept = (await this.term) === true;
		this.#state = 'over';
		return isKept;
	}
}
