import type { ProcessBackend } from '../backend/backend.ts';
import type { Pending } from '../backend/channel.ts';
import { UnsupportedError } from '../backend/unsupported.ts';
import type { Command } from '../command/command.ts';
import type { Settings } from '../command/settings.ts';
import { now } from '../system/clock.ts';
import { ignore, together } from '../system/promises.ts';
import type { Child } from './child.ts';
import type { Ending } from './ending.ts';
import { atExit, type Unhook } from './exit-hook.ts';
import type { Orders } from './orders.ts';
import { canWatch, hostWatcher, startWatcher, type Watcher } from './watcher.ts';

/** A child that has had Ctrl-C gets half of `forceKillAfterDelay` before `killSignal`, or this long if there is none. */
const COURTESY_MILLISECONDS = 2500;

/** Refuses a `cleanup` that was asked for and needs a watcher, where none can be started. */
export function checkCleanup({ backend, call: { options } }: Command): void {
	const { host } = backend;
	const isAlways = options.cleanup === 'always';
	const needsWatcher = isAlways || (options.cleanup === true && !host.runAfterDeath && host.mayVanish?.());
	if (!needsWatcher || canWatch(backend)) return;
	const detail = `${isAlways ? 'It' : 'Where no exit hook runs, as in a worker, it'} takes \`/bin/sh\`, and the permission to start it.`;
	throw new UnsupportedError(isAlways ? 'cleanup: "always"' : 'cleanup', backend.name, detail);
}

/**
 * The `cleanup` option of one run: sees that what its `Ending` still owes the child is done, should this process end
 * first. An exit hook does that where it can, and a watcher where no hook would be called. Only one of them acts.
 */
export class Cleanup {
	readonly #backend: ProcessBackend;
	readonly #settings: Settings;
	readonly #ending: Ending;
	#child: Child | undefined;
	#unhook: Unhook;
	#watcher: Watcher | undefined;
	#dismissed: Pending | void = undefined;

	/** It comes before the spawn, since a signal during that would end this process and leave the child. */
	constructor(backend: ProcessBackend, settings: Settings, ending: Ending) {
		this.#backend = backend;
		this.#settings = settings;
		this.#ending = ending;
		this.#unhook = atExit(backend, (wasInterrupted) => this.#actNow(wasInterrupted));
	}

	/** Takes charge of the child. `fail` hears that a watcher which it needs could not be started. */
	adopt(child: Child, fail: (error: unknown) => void): void {
		const backend = this.#backend;
		const { host } = backend;
		const isAlways = this.#settings.cleanup === 'always';
		this.#child = child;
		try {
			if (host.runAfterDeath) {
				this.#watcher = hostWatcher(host, this.#orders(child));
				this.#unhook();
				this.#unhook = ignore;
			} else if ((isAlways || host.mayVanish?.()) && canWatch(backend)) {
				// In this process's group, a watcher hears Ctrl-C as the child does. Outside it, it survives anything.
				this.#watcher = startWatcher(backend, this.#orders(child), isAlways, fail);
			}
		} catch (error) {
			if (isAlways || !host.runAfterDeath) fail(error);
		}
	}

	/** The child has been signalled, or has exited. */
	update(): void {
		const child = this.#child;
		if (!child || !this.#watcher) return;
		if (child.pid === undefined && !child.descendants) this.#dismiss();
		else this.#watcher.amend(this.#orders(child));
	}

	unref(): void {
		this.#watcher?.unref?.();
	}

	/** Nothing more is owed. Pending until the hook and the watcher have gone. */
	release(): Pending {
		this.#dismiss();
		return together([this.#unhook(), this.#dismissed]);
	}

	#dismiss(): void {
		this.#dismissed ??= this.#watcher?.dismiss();
		this.#watcher = undefined;
	}

	#orders({ pid, descendants }: Child): Orders {
		const { killSignal, forceKillAfter, hasOwnSession } = this.#settings;
		const { hadKillSignal, forceAt } = this.#ending;
		const courtesy = forceKillAfter === undefined ? COURTESY_MILLISECONDS : forceKillAfter / 2;
		return {
			pids: pid === undefined ? [] : [pid],
			signal: hadKillSignal ? undefined : killSignal,
			courtesy: hasOwnSession ? undefined : courtesy,
			forceAfter: forceAt === undefined ? forceKillAfter : forceAt - now(),
			marker: descendants?.marker,
			leader: descendants?.sparesDaemons ? descendants.leader : undefined,
		};
	}

	#actNow(wasInterrupted: boolean): Orders | undefined {
		const child = this.#child;
		if (!child) return undefined;
		const { pids, signal, courtesy, forceAfter } = this.#orders(child);
		let left: Orders;
		if (signal && courtesy && wasInterrupted && this.#backend.host.platform !== 'win32') {
			const others = child.descendants?.find(child.pid) ?? [];
			left = { pids: [...pids, ...others], signal, courtesy, wasInterrupted, forceAfter };
		} else {
			if (signal) child.signal(signal);
			left = { pids: [...pids, ...child.catchStragglers(this.#settings.killSignal)], forceAfter };
		}
		this.#dismiss();
		return left;
	}
}
