import type { Slot, SpawnRequest } from '@polyspawn/core';
import type { NativeStdio } from '../runtime.ts';
import { type Origin, originOfDescriptor, standIn } from './own-descriptors.ts';
import type { SharedPipe } from './shared-pipe.ts';

// `spawn` gives a child three descriptors, each a socket, our own of that number, or nothing. It turns a number or a
// file into a socket, and ignores the rest of the list. So those three places are shared out, and a shell moves each
// to the number that was asked for. What finds no place goes through a relay.

/** How a request's descriptors reach the child. */
interface Layout {
	/** What `spawn` is asked for. */
	readonly native: readonly NativeStdio[];
	/** Where the shell finds each of the child's descriptors, but those that are relayed. */
	readonly origins: ReadonlyMap<number, Origin>;
	/** The place of each pipe that has one. */
	readonly places: ReadonlyMap<number, number>;
	/** The descriptors that need a relay. */
	readonly relayed: readonly number[];
}

const STANDARD = [0, 1, 2];

const isPipe = ({ type }: Slot): boolean => type === 'input' || type === 'output' || type === 'channel';

/** Shares out the three places. */
export function layOut({ stdio, uid, gid }: SpawnRequest): Layout {
	const mayReopen = uid === undefined && gid === undefined;
	const inherited = STANDARD.filter((own) => stdio.some((slot) => slot.type === 'inherit' && slot.descriptor === own));
	// A channel must be a socket, so it always gets a place. Outputs come next: they carry the most.
	const rank = (descriptor: number): number => (stdio[descriptor]?.type === 'channel' ? -1 : descriptor || 2.5);
	const pipes = [...stdio.keys()].filter((each) => isPipe(stdio[each] as Slot)).sort((a, b) => rank(a) - rank(b));
	const isCrowded = inherited.length === 3 && stdio.some(({ type }) => type === 'channel');
	const displaced = isCrowded ? standIn(mayReopen) : undefined;
	const free = STANDARD.filter((place) => !inherited.includes(place) || place === displaced?.descriptor);

	const placed = pipes.slice(0, free.length);
	const leftOver = free.filter((place) => !placed.includes(place));
	const places = new Map(placed.map((each) => [each, free.includes(each) ? each : (leftOver.shift() as number)]));
	const native = STANDARD.map((place) =>
		leftOver.includes(place) ? 'ignore' : free.includes(place) ? 'pipe' : 'inherit',
	);

	const origins = new Map<number, Origin>(places);
	const relayed = pipes.slice(free.length);
	stdio.forEach((slot, descriptor) => {
		if (slot.type === 'ignore' && descriptor < 3 && native[descriptor] !== 'ignore') {
			origins.set(descriptor, { path: '/dev/null', operator: '<>' });
		}
		if (slot.type === 'handover') {
			origins.set(descriptor, { path: (slot.token as SharedPipe).path, operator: '<', isPipe: true });
		}
		if (slot.type !== 'inherit') return;
		const isDisplaced = slot.descriptor === displaced?.descriptor;
		const origin = isDisplaced ? displaced.origin : originOfDescriptor(slot.descriptor, mayReopen);
		if (origin === undefined) relayed.push(descriptor);
		else origins.set(descriptor, origin);
	});
	return { native, origins, places, relayed };
}
