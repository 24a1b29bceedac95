import type { Pending } from '../backend/channel.ts';
import type { Timer } from '../backend/clock.ts';
import type { Command } from '../command/command.ts';
import type { Endpoint } from '../stdio/items.ts';
import { startTimer } from '../system/clock.ts';
import { after } from '../system/promises.ts';
import { openSink } from './endpoints.ts';
import type { Reporter } from './events.ts';
import type { Outlet } from './outlet.ts';
import { Writer } from './writer.ts';

/** What makes two targets the same one, however a file's path was spelled. */
export const targetKey = ({ kind, value }: Endpoint, { surroundings }: Command): unknown =>
	kind === 'file' ? surroundings.resolve(value) : value;

/**
 * Opens every file and stream that the outlets write to, once each, even when two outlets share one.
 * Returns a function that lets go of them all, and says whether one had yet to take all of its output.
 */
export function openTargets(outlets: readonly Outlet[], command: Command, reporter: Reporter): () => boolean {
	const groups = new Map<unknown, [Endpoint, Set<Outlet>]>();
	for (const outlet of outlets) {
		for (const endpoint of outlet.plan.endpoints) {
			const key = targetKey(endpoint, command);
			groups.set(key, [endpoint, (groups.get(key)?.[1] ?? new Set<Outlet>()).add(outlet)]);
		}
	}
	const releases = [...groups.values()].map(([endpoint, users]) => openTarget(endpoint, [...users], command, reporter));
	return () => releases.map((release) => release()).includes(true);
}

function openTarget(
	endpoint: Endpoint,
	outlets: readonly Outlet[],
	command: Command,
	{ fail, advance }: Reporter,
): () => boolean {
	let isReleased = false;
	let cutting: Timer | undefined;
	const release = (): Pending => {
		isReleased = true;
		cutting?.cancel();
		writer.stop();
		return (sink.close() || undefined)?.catch(fail);
	};
	// With nowhere to go, the child's further writes fail, as they would on a closed pipe.
	const cut = (): void => {
		release();
		for (const outlet of outlets) outlet.destroy();
	};
	const onError = (error: unknown): void => {
		fail(error);
		cut();
	};
	const { name } = (outlets[0] as Outlet).plan;
	const wasEnded = endpoint.kind === 'nodeStream' && endpoint.value.writableEnded === true;
	let hasEnded = false;
	// Output that is in the pipe already must not vanish with it, so that gets a turn to arrive and fail the run.
	const onEnd = (): void => {
		hasEnded = true;
		if (!wasEnded) cutting = startTimer(0, cut);
	};
	const sink = openSink(endpoint, name, command, { fail: onError, advance }, onEnd);
	const writer = new Writer(sink, { fail: onError, advance });
	let open = outlets.length;
	// Output that was cut short still ends its target cleanly, so that what did arrive is flushed.
	const finish = (): Pending => (--open === 0 ? after(writer.end(), release) : undefined);
	const write = (chunk: unknown): Pending | void => (hasEnded ? onError(endedEarly(name)) : writer.write(chunk));
	for (const outlet of outlets) outlet.attach({ write, finish });
	return () => {
		const wasBusy = !isReleased;
		release();
		return wasBusy;
	};
}

function endedEarly(name: string): Error {
	const message = `The stream of the \`${name}\` option was ended before all the output had been written to it.`;
	const hint = 'Each run ends its streams, so only one can have a stream. Several can share `{file, append: true}`.';
	return Object.assign(new Error(message), { code: 'ERR_STREAM_WRITE_AFTER_END', hint });
}
