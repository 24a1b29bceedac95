import type { ExitStatus, ProcessHandle } from '../backend/backend.ts';
import type { Pending } from '../backend/channel.ts';
import type { Clock, Timer } from '../backend/clock.ts';
import type { Command } from '../command/command.ts';
import { Plumbing } from '../pumps/plumbing.ts';
import { isSuccess, type Thrown } from '../result/outcome.ts';
import type { StdioPlan } from '../stdio/plan.ts';
import { clockOf } from '../system/clock.ts';
import { after, defer, ignore, together } from '../system/promises.ts';
import { Child } from '../termination/child.ts';
import { Cleanup } from '../termination/cleanup.ts';
import { Descendants } from '../termination/descendants.ts';
import { Ending } from '../termination/ending.ts';
import { TABLE_TIME } from '../termination/process-table.ts';
import type { Subject } from '../termination/subject.ts';
import { Monitors } from './monitors.ts';

/** The live parts of an execution, which its `Ending` acts on: the child, its pipes, its cleanup and its timers. */
export class LiveRun implements Subject, Clock {
	readonly ending: Ending;
	readonly platform: string;
	readonly clock: Clock = this;
	/** The first error of a source, a target, a transform or the channel, or the one given to `kill()`. */
	failure: Thrown | undefined;
	wasToldToEnd = false;
	readonly #command: Command;
	readonly #plan: StdioPlan;
	readonly #time: Clock;
	readonly #over = defer();
	#plumbing: Plumbing | undefined;
	#handle: ProcessHandle | undefined;
	#child: Child | undefined;
	#cleanup: Cleanup | undefined;
	#monitors: Monitors | undefined;
	/** Those that `unref()` would have to let go of. Absent once it has been called. */
	#timers: Timer[] | undefined = [];
	#isSweeping = false;
	#progress = 0;

	constructor(command: Command, plan: StdioPlan) {
		const { backend, settings } = command;
		this.platform = backend.host.platform;
		this.ending = new Ending(settings, this);
		this.#command = command;
		this.#plan = plan;
		this.#time = settings.treeSignals === 'none' || backend.simulated ? clockOf(backend) : TABLE_TIME;
	}

	/** Built on first use, which for most runs is while the child is starting. */
	get plumbing(): Plumbing {
		this.#plumbing ??= new Plumbing(this.#command, this.#plan, {
			fail: this.fail,
			advance: () => {
				this.#progress++;
				this.hear();
			},
			overflow: ({ plan, unit }) =>
				this.ending.stop({ type: 'maxBuffer', name: plan.name, limit: plan.maxBuffer, unit }),
		});
		return this.#plumbing;
	}

	get isAlive(): boolean {
		return this.#child?.pid !== undefined && (this.#handle as ProcessHandle).kill(0);
	}

	/** Makes the run fail, without ending it. Only the first error counts. */
	readonly fail = (cause: unknown): void => {
		this.failure ??= { cause };
	};

	/** The child has shown a sign of life. */
	hear(): void {
		this.#monitors?.idle?.hear();
	}

	/** Starts the child with `start`, which is given the variable that marks its descendants, if they are tracked. */
	spawn(start: (marker: string | undefined) => ProcessHandle): ProcessHandle {
		const { backend, settings } = this.#command;
		const { treeSignals } = settings;
		const descendants = treeSignals === 'none' ? undefined : new Descendants(backend, treeSignals === 'ending');
		if (settings.cleanup) this.#cleanup = new Cleanup(backend, settings, this.ending);
		if (Monitors.areNeeded(this.#command)) this.#monitors = new Monitors(this.#command, this.ending);
		const handle = start(descendants?.marker);
		if (handle.pid === undefined) return handle;
		this.#handle = handle;
		const isReal = !backend.simulated && !handle.simulated;
		this.#child = new Child(backend, handle, settings, isReal ? descendants : undefined);
		if (isReal)
			this.#cleanup?.adopt(this.#child, (error) => {
				this.fail(error);
				this.ending.stop();
			});
		this.#monitors?.start(this.#child, this, this.plumbing.outlets);
		if (!this.#timers) this.unref();
		return handle;
	}

	/** For after the exit, or in its place. Resolves once the run is over. */
	conclude(status: ExitStatus | undefined, channel: { finish(): Pending } | undefined): Promise<void> {
		if (this.#child) {
			this.#child.pid = undefined;
			this.#cleanup?.update();
		}
		const delivering = together([this.plumbing.finish(), channel?.finish()]);
		after(delivering, () => this.ending.delivered());
		if (this.#child) this.ending.exited(status);
		return this.#over.promise;
	}

	/** Lets this process exit while the run goes on. */
	unref(): void {
		for (const timer of this.#timers ?? []) timer.unref?.();
		this.#timers = undefined;
		this.#handle?.unref?.();
		this.#cleanup?.unref();
	}

	now(): number {
		return this.#time.now();
	}

	startTimer(milliseconds: number, callback: () => void): Timer {
		const timer = this.#time.startTimer(milliseconds, callback);
		if (!this.#timers?.push(timer)) timer.unref?.();
		return timer;
	}

	signal(signal: number): boolean {
		const wasSent = this.#child?.signal(signal) ?? false;
		this.#cleanup?.update();
		return wasSent;
	}

	noteSignal(): void {
		this.#child?.noteSignal();
		this.#cleanup?.update();
	}

	isAnswering(signal: number): boolean {
		return this.#child?.isAnswering(signal) ?? false;
	}

	sweep(signal: number, done: () => void): void {
		this.wasToldToEnd = true;
		if (!this.#child) return void done();
		this.#isSweeping = true;
		const swept = (): void => {
			this.#isSweeping = false;
			if (this.ending.state === 'over') this.#cleanup?.release();
			done();
		};
		this.#child.sweep(signal, () => this.ending.forceAt, this, swept);
	}

	hurry(): void {
		this.plumbing.hurry();
	}

	drain(done: (isWhole: boolean) => void): void {
		this.plumbing.drain().then(done);
	}

	progress(): number {
		return this.#progress;
	}

	hasFailed(status: ExitStatus | undefined): boolean {
		return this.failure !== undefined || !isSuccess(status, this.#command.settings);
	}

	abort(): boolean {
		return this.plumbing.abort();
	}

	finish(): void {
		// A descendant that is still owed SIGKILL stays in the cleanup's care.
		const released = this.#isSweeping ? undefined : this.#cleanup?.release();
		this.#over.resolve(this.#monitors ? together([released, this.#monitors.stop()?.then(ignore)]) : released);
	}
}
