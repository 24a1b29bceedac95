import type { Pending, Sink, Source } from '../backend/channel.ts';
import { now, sleep } from '../system/clock.ts';

type Target = Pick<Sink<unknown>, 'write'>;

/** The longest that a copy keeps the event loop to itself. */
const TURN_MILLISECONDS = 20;
/** Most generators yield once or twice, and should not pay for reading the clock. */
const ITEMS_PER_CHECK = 32;

/** Writes each item in turn. With a synchronous iterable and a sink that never waits, it uses no promise. */
export function writeEach(items: Iterable<unknown> | AsyncIterable<unknown>, sink: Target): Pending {
	if (Symbol.asyncIterator in items) return writeEachAsync(items, sink);
	const iterator = items[Symbol.iterator]();
	try {
		for (let step = iterator.next(); !step.done; step = iterator.next()) {
			const pending = sink.write(step.value);
			if (pending) return writeRest(pending, iterator, sink);
		}
	} catch (error) {
		iterator.return?.();
		throw error;
	}
	return undefined;
}

async function writeRest(first: Promise<void>, iterator: Iterator<unknown>, sink: Target): Promise<void> {
	try {
		await first;
		for (let step = iterator.next(); !step.done; step = iterator.next()) {
			const pending = sink.write(step.value);
			if (pending) await pending;
		}
	} finally {
		iterator.return?.();
	}
}

async function writeEachAsync(items: AsyncIterable<unknown>, sink: Target): Promise<void> {
	let count = 0;
	let turnEnd: number | undefined;
	for await (const item of items) {
		await sink.write(item);
		if (++count % ITEMS_PER_CHECK !== 0) continue;
		// An endless generator that waits for nothing would starve the timer that is to end it.
		turnEnd ??= now() + TURN_MILLISECONDS;
		if (now() < turnEnd) continue;
		await sleep(0);
		turnEnd = undefined;
	}
}

/** Moves every chunk from `source` to `sink`, for as long as `isWanted`. It ends neither. */
export async function copy(
	source: Pick<Source<unknown>, 'read'>,
	sink: Target,
	isWanted: () => boolean,
): Promise<void> {
	let turnEnd = now() + TURN_MILLISECONDS;
	while (isWanted()) {
		const chunk = await source.read();
		if (chunk === undefined || !isWanted()) return;
		await sink.write(chunk);
		// An endless iterable into a fast reader never waits for I/O, and would starve the timer that is to end it.
		if (now() < turnEnd) continue;
		await sleep(0);
		turnEnd = now() + TURN_MILLISECONDS;
	}
}
