import type { ProcessBackend } from '../backend/backend.ts';
import type { Pending } from '../backend/channel.ts';
import type { Settings } from '../command/settings.ts';
import { ignore } from '../system/promises.ts';
import { escalateLater } from './watcher.ts';

/** A child to end when this process does. */
export interface Dependent {
	readonly settings: Settings;
	/** Sends its `killSignal`, and returns the pids that got it. */
	signalAll(): number[];
}

/** Takes a child off the list of those to end. */
export type LetGo = () => Pending | void;

const registries = new WeakMap<ProcessBackend, { readonly dependents: Set<Dependent>; readonly unhook: LetGo }>();

/** Ends the child when this process ends. The hooks exist only while some child does. Returns a function that lets it go. */
export function endOnExit(backend: ProcessBackend, dependent: Dependent): LetGo {
	if (!backend.host.onExit) return ignore;
	let registry = registries.get(backend);
	if (!registry) {
		const dependents = new Set<Dependent>();
		registry = { dependents, unhook: backend.host.onExit(() => endAll(backend, dependents)) };
		registries.set(backend, registry);
	}
	const { dependents, unhook } = registry;
	dependents.add(dependent);
	return () => {
		if (!dependents.delete(dependent) || dependents.size > 0) return;
		registries.delete(backend);
		return unhook();
	};
}

/** Sets the hooks before a spawn: a signal during it would otherwise end this process and leave the child. */
export const hookEarly = (backend: ProcessBackend, settings: Settings): LetGo =>
	settings.cleanup ? endOnExit(backend, { settings, signalAll: () => [] }) : ignore;

function endAll(backend: ProcessBackend, dependents: ReadonlySet<Dependent>): void {
	// One watcher serves all the children that have the same delay.
	const byDelay = new Map<number | undefined, [Settings, number[]]>();
	for (const dependent of [...dependents]) {
		const { settings } = dependent;
		const earlier = byDelay.get(settings.forceKillAfter)?.[1] ?? [];
		byDelay.set(settings.forceKillAfter, [settings, [...earlier, ...dependent.signalAll()]]);
	}
	for (const [settings, pids] of byDelay.values()) escalateLater(backend, pids, settings);
}
