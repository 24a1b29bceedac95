import type { ResultPromise } from 'polyspawn';
import type { ChainResult } from './context.ts';

/** What a chain tells its listeners, by event. */
export interface ChainEvents {
	/** The command has started. */
	spawn: ResultPromise;
	/** New text, without escape sequences. */
	stdout: string;
	/** New text, without escape sequences. */
	stderr: string;
	/** A message from a script. */
	message: unknown;
	/** The command has ended, and so has its output. */
	close: ChainResult;
}

export type Listener<Name extends keyof ChainEvents> = (value: ChainEvents[Name]) => void;

const NAMES = ['spawn', 'stdout', 'stderr', 'message', 'close'];

/** Not the runtime's EventEmitter, since fibjs's would not hand a listener's failure back to the chain. */
export class Listeners {
	#entries: { name: string; listener: (value: never) => void; once: boolean }[] = [];

	add<Name extends keyof ChainEvents>(name: Name, listener: Listener<Name>, once: boolean): void {
		if (!NAMES.includes(name)) throw new TypeError(`There is no "${name}" event. There are: ${NAMES.join(', ')}.`);
		this.#entries.push({ name, listener, once });
	}

	remove<Name extends keyof ChainEvents>(name: Name, listener: Listener<Name>): void {
		this.#entries = this.#entries.filter((entry) => entry.name !== name || entry.listener !== listener);
	}

	emit<Name extends keyof ChainEvents>(name: Name, value: ChainEvents[Name]): void {
		const due = this.#entries.filter((entry) => entry.name === name);
		this.#entries = this.#entries.filter((entry) => !(entry.once && entry.name === name));
		for (const { listener } of due) listener(value as never);
	}
}
