import type { Slot, SpawnRequest } from '@polyspawn/core';
import type { Direction, Loop } from '../loop/loop.ts';
import { PipeEnd } from '../pipes/pipe-end.ts';
import { O_RDONLY, O_RDWR } from '../system/constants.ts';
import { close, duplicate, openPath, openPipe, openSockets, setBlocking } from '../system/descriptors.ts';
import { openTerminal, type Terminal } from './terminal.ts';

/** Our side of one of the child's descriptors. */
export type Ends = { [Each in Direction]?: PipeEnd };

/** The descriptors of one child that is about to start: those that it will get, and our ends of them. */
export class Wiring {
	/** By the child's number: our descriptor that it will be a copy of. */
	readonly theirs: (number | undefined)[] = [];
	/** By the child's number. Both ends of a terminal are at 0. */
	readonly ours: Ends[] = [];
	terminal: Terminal | undefined;
	readonly #loop: Loop;
	/** Those that are only needed until the child has its copies. */
	readonly #temporary: number[] = [];

	constructor(loop: Loop) {
		this.#loop = loop;
	}

	/** Opens what the request needs. If that throws, call `release` and `close`. */
	open({ stdio, terminal, mergeStderr }: SpawnRequest): void {
		for (const [number, slot] of stdio.entries()) {
			const ends: Ends = {};
			this.ours.push(ends);
			const isElsewhere = terminal ? number < 3 : mergeStderr && number === 2;
			const source = isElsewhere ? undefined : this.#connect(slot, number, ends);
			// The copies are made one by one, and an earlier one would overwrite this.
			const isInTheWay = source !== undefined && source < number;
			this.theirs.push(isInTheWay ? this.#forNow(duplicate(source, stdio.length)) : source);
		}
		if (mergeStderr) this.theirs[2] = 1;
		if (!terminal) return;
		this.terminal = openTerminal(terminal);
		this.#holdBothWays(this.terminal.master, this.ours[0] as Ends);
	}

	/** Our ends, all together. */
	get ends(): PipeEnd[] {
		return this.ours.flatMap(Object.values);
	}

	/** Closes what the child has its own copies of by now. */
	release(): void {
		for (const descriptor of this.#temporary.splice(0)) close(descriptor);
	}

	/** Closes our ends. */
	close(): void {
		for (const end of this.ends) end.close();
		this.terminal?.release();
	}

	#connect(slot: Slot, number: number, ends: Ends): number | undefined {
		switch (slot.type) {
			case 'ignore':
				return number < 3 ? this.#forNow(openPath('/dev/null', number === 0 ? O_RDONLY : O_RDWR)) : undefined;
			case 'inherit':
				// Node may have made it non-blocking, which programs do not expect of their standard descriptors.
				if (number < 3) setBlocking(slot.descriptor, true);
				return slot.descriptor;
			case 'handover':
				return slot.token as number;
			case 'input': {
				const [reading, writing] = openPipe();
				ends.write = new PipeEnd(writing, 'write', this.#loop);
				return this.#forNow(reading);
			}
			case 'output': {
				const [reading, writing] = openPipe();
				ends.read = new PipeEnd(reading, 'read', this.#loop);
				return this.#forNow(writing);
			}
			case 'channel': {
				const [near, far] = openSockets();
				this.#forNow(far);
				this.#holdBothWays(near, ends);
				return far;
			}
		}
	}

	#holdBothWays(descriptor: number, ends: Ends): void {
		ends.read = new PipeEnd(descriptor, 'read', this.#loop);
		ends.write = new PipeEnd(duplicate(ends.read.descriptor), 'write', this.#loop);
	}

	#forNow(descriptor: number): number {
		this.#temporary.push(descriptor);
		return descriptor;
	}
}
