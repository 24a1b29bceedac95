import type { Pending } from '../backend/channel.ts';
import type { Host } from '../backend/host.ts';
import type { Endpoint } from '../stdio/items.ts';
import { pathsOf } from '../system/paths.ts';
import { after } from '../system/promises.ts';
import { type OnError, openSink } from './endpoints.ts';
import type { Outlet } from './outlet.ts';
import { Writer } from './writer.ts';

/** What makes two targets the same one, however a file's path was spelled. */
export const targetKey = ({ kind, value }: Endpoint, host: Host): unknown =>
	kind === 'file' ? pathsOf(host.platform).resolve(host.cwd(), value) : value;

/**
 * Opens every file and stream that the outlets write to, once each, even when two outlets share one.
 * Returns a function that lets go of them all, delivered or not.
 */
export function openTargets(outlets: readonly Outlet[], host: Host, fail: OnError): () => void {
	const groups = new Map<unknown, [Endpoint, Set<Outlet>]>();
	for (const outlet of outlets) {
		for (const endpoint of outlet.plan.endpoints) {
			const key = targetKey(endpoint, host);
			groups.set(key, [endpoint, (groups.get(key)?.[1] ?? new Set<Outlet>()).add(outlet)]);
		}
	}
	const releases = [...groups.values()].map(([endpoint, users]) => openTarget(endpoint, [...users], host, fail));
	return () => {
		for (const release of releases) release();
	};
}

function openTarget(endpoint: Endpoint, outlets: readonly Outlet[], host: Host, fail: OnError): () => void {
	const release = (): Pending => {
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
	const sink = openSink(endpoint, (outlets[0] as Outlet).plan.name, host, onError, cut);
	const writer = new Writer(sink, onError);
	let open = outlets.length;
	// Output that was cut short still ends its target cleanly, so that what did arrive is flushed.
	const finish = (): Pending => (--open === 0 ? after(writer.end(), release) : undefined);
	for (const outlet of outlets) outlet.attach({ write: (chunk) => writer.write(chunk), finish });
	return release;
}
