import type { Channel } from '../io/channel.ts';
import { type Launch, type Started, startChain } from './launch.ts';

/** A stage's place in a `Lineup`. */
export interface Seat {
	/** Starts the stage's program, once it is known what its neighbours are. */
	start(launch: Launch): Promise<Started>;
	/** Says that the stage is no program. Does nothing after `start`. */
	leave(): void;
}

/** Both ends of the pipe between two stages. */
export interface Joint {
	readonly writer: Channel;
	readonly reader: Channel;
}

interface Entry {
	readonly launch: Launch;
	readonly resolve: (started: Started) => void;
	readonly reject: (error: unknown) => void;
}

/** A seat for each stage of a pipeline. Neighbours that turn out to be programs are started together. */
export function createLineup(joints: readonly Joint[]): Seat[] {
	const entries = new Map<number, Entry | undefined>();
	const size = joints.length + 1;

	const isJoined = (index: number): boolean => {
		const [left, right] = [entries.get(index)?.launch, entries.get(index + 1)?.launch];
		const joint = joints[index];
		// A mask is only in force during the call, and `.pipe()` starts its command later.
		if (!left || !right || !joint || right.shell.umask !== undefined) return false;
		const writers = left.wiring.stdio[2] === 'stdout' ? 2 : 1;
		const isWhole = joint.writer.holders === writers && joint.reader.holders === 1;
		return isWhole && left.shell.descriptors.get(1) === joint.writer && right.shell.descriptors.get(0) === joint.reader;
	};

	const answer = (index: number, entry?: Entry): void => {
		if (entries.has(index) || entries.set(index, entry).size < size) return;
		const chain: Entry[] = [];
		for (let stage = 0; stage < size; stage++) {
			const each = entries.get(stage);
			if (each) chain.push(each);
			if (each && !isJoined(stage)) startEntries(chain.splice(0));
		}
	};

	return Array.from({ length: size }, (_, index) => ({
		start: (launch) => new Promise((resolve, reject) => answer(index, { launch, resolve, reject })),
		leave: () => answer(index),
	}));
}

function startEntries(chain: readonly Entry[]): void {
	try {
		for (const [index, started] of startChain(chain.map(({ launch }) => launch)).entries())
			chain[index]?.resolve(started);
	} catch (error) {
		for (const { reject } of chain) reject(error);
	}
}
