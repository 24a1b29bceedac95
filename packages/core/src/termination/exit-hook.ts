import type { ProcessBackend } from '../backend/backend.ts';
import type { Pending } from '../backend/channel.ts';
import { ignore } from '../system/promises.ts';
import { delegate } from './delegate.ts';
import type { Orders } from './orders.ts';

/** Does what it can about one child as this process ends, and returns what is left to do. */
export type LastAct = (wasInterrupted: boolean) => Orders | undefined;

/** Takes a last act off the list. */
export type Unhook = () => Pending | void;

const registries = new WeakMap<ProcessBackend, { readonly acts: Set<LastAct>; readonly unhook: Unhook }>();

/** Calls `act` when this process ends. The host's hooks exist only while some act is listed. */
export function atExit(backend: ProcessBackend, act: LastAct): Unhook {
	if (!backend.host.onExit) return ignore;
	let registry = registries.get(backend);
	if (!registry) {
		const acts = new Set<LastAct>();
		const perform = (wasInterrupted = false): void => {
			const listed = [...acts];
			// A signal may be followed by an exit, and each child is to be signalled once.
			acts.clear();
			delegate(
				backend,
				listed.flatMap((each) => each(wasInterrupted === true) ?? []),
			);
		};
		registry = { acts, unhook: backend.host.onExit(perform) };
		registries.set(backend, registry);
	}
	const { acts, unhook } = registry;
	acts.add(act);
	return () => {
		acts.delete(act);
		if (acts.size > 0 || registries.get(backend) !== registry) return;
		registries.delete(backend);
		return unhook();
	};
}
