import type { Slot, SpawnRequest } from '@polyspawn/core';
import { O_RDONLY, O_RDWR } from '../system/constants.ts';
import { duplicate, forStream, openDevice, openPipe, openSockets, setBlocking } from '../system/descriptors.ts';
import { close } from '../system/ownership.ts';
import { openTerminal, type Terminal } from './terminal.ts';

/** The descriptors of one child that is about to start: those that it will get, and our ends of them. */
export class Wiring {
	/** By the child's number: the descriptor that it will be a copy of. */
	readonly theirs: (number | undefined)[] = [];
	/** By the child's number: our end, if it has one. */
	readonly ours: (number | undefined)[] = [];
	terminal: Terminal | undefined;
	/** Those that are only needed until the child has its copies. */
	readonly #temporary: number[] = [];

	/** Opens what the request needs. If that throws, call `release` and `abandon`. */
	open({ stdio, terminal, mergeStderr }: SpawnRequest): void {
		for (const [number, slot] of stdio.entries()) {
			const isElsewhere = terminal ? number < 3 : mergeStderr && number === 2;
			const source = isElsewhere ? undefined : this.#connect(slot, number);
			// The copies are made in order, and an earlier one would overwrite this.
			const isInTheWay = source !== undefined && source < number;
			this.theirs.push(isInTheWay ? this.#forNow(duplicate(source, stdio.length)) : source);
		}
		if (mergeStderr) this.theirs[2] = 1;
		if (terminal) this.terminal = openTerminal(terminal);
	}

	/** Closes what the child has its own copies of by now. */
	release(): void {
		for (const descriptor of this.#temporary) close(descriptor);
	}

	/** Gives our end of a descriptor up, to a stream. */
	take(number: number): number | undefined {
		const descriptor = this.ours[number];
		this.ours[number] = undefined;
		return descriptor === undefined ? undefined : forStream(descriptor);
	}

	/** Gives our end of the terminal up, to a stream. */
	takeTerminal(): Terminal | undefined {
		const { terminal } = this;
		this.terminal = undefined;
		return terminal && { ...terminal, master: forStream(terminal.master) };
	}

	/** Closes our ends, for a child that did not start. */
	abandon(): void {
		for (const descriptor of [...this.ours, this.terminal?.master]) if (descriptor !== undefined) close(descriptor);
	}

	#connect(slot: Slot, number: number): number | undefined {
		switch (slot.type) {
			case 'ignore':
				return number < 3 ? this.#forNow(openDevice('/dev/null', number === 0 ? O_RDONLY : O_RDWR)) : undefined;
			case 'inherit':
				// Node may have made it non-blocking, which programs do not expect of their standard descriptors.
				if (number < 3) setBlocking(slot.descriptor, true);
				return slot.descriptor;
			case 'handover':
				return slot.token as number;
			default: {
				const [reading, writing] = slot.type === 'channel' ? openSockets() : openPipe();
				this.ours[number] = slot.type === 'input' ? writing : reading;
				return this.#forNow(slot.type === 'input' ? reading : writing);
			}
		}
	}

	#forNow(descriptor: number): number {
		this.#temporary.push(descriptor);
		return descriptor;
	}
}
