import type { Clock } from '../backend/clock.ts';
import type { Command } from '../command/command.ts';
import { IdleWatch } from '../limits/idle.ts';
import { watchMemory } from '../limits/memory.ts';
import type { Outlet } from '../pumps/outlet.ts';
import type { Child } from '../termination/child.ts';
import type { Ending } from '../termination/ending.ts';
import { forwardSignals } from '../termination/forwarding.ts';
import { readEntry } from '../termination/list-processes.ts';

/** What watches over a run for `idleTimeout`, `maxMemory` and `forwardSignals`, and tells its `Ending`. */
export class Monitors {
	idle: IdleWatch | undefined;
	readonly #command: Command;
	readonly #ending: Ending;
	#child: Child | undefined;
	#stopForwarding: (() => Promise<unknown> | undefined) | undefined;
	#stopSampling: (() => void) | undefined;

	/** Most runs need none. */
	static areNeeded = ({ settings }: Command): boolean =>
		settings.forwardSignals || (settings.idleTimeout ?? settings.maxMemory) !== undefined;

	/** It comes before the spawn, so that a signal during that is passed on too. */
	constructor(command: Command, ending: Ending) {
		const { backend, settings } = command;
		this.#command = command;
		this.#ending = ending;
		if (!settings.forwardSignals) return;
		this.#stopForwarding = forwardSignals(backend, (signal, reachedGroup) =>
			ending.forward(signal, reachedGroup && this.#isInOurGroup()),
		);
	}

	start(child: Child, clock: Clock, outlets: readonly Outlet[]): void {
		const { idleTimeout, maxMemory } = this.#command.settings;
		const ending = this.#ending;
		this.#child = child;
		if (maxMemory && child.descendants) {
			const onExceeded = (bytes: number): void => ending.stop({ type: 'maxMemory', bytes });
			this.#stopSampling = watchMemory(this.#command.backend, child, maxMemory, onExceeded);
		}
		if (!idleTimeout) return;
		const isExcused = (): boolean =>
			outlets.some(({ isBusy }) => isBusy) || (ending.state !== 'running' && !outlets.some(({ closure }) => !closure));
		this.idle = new IdleWatch(idleTimeout, clock, isExcused, () => ending.stop({ type: 'timeout', isIdle: true }));
	}

	stop(): Promise<unknown> | undefined {
		this.idle?.stop();
		this.#stopSampling?.();
		return this.#stopForwarding?.();
	}

	/** A child may leave by itself, as `setsid` and `timeout` do. Where that cannot be seen, it is taken to have stayed. */
	#isInOurGroup(): boolean {
		const { backend, settings } = this.#command;
		const groupOf = (pid?: number): number | undefined => (pid ? readEntry(backend.host, pid)?.group : undefined);
		const [ours, its] = [groupOf(backend.host.pid), groupOf(this.#child?.pid)];
		return !settings.hasOwnSession && (its === undefined || its === ours);
	}
}
