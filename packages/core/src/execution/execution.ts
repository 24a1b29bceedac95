import type { ExitStatus, ProcessHandle } from '../backend/backend.ts';
import { checkStatus } from '../backend/exit-status.ts';
import type { Slot } from '../backend/request.ts';
import type { Command } from '../command/command.ts';
import { diagnoseSpawn } from '../diagnosis/diagnose.ts';
import { buildRequest } from '../launch/request.ts';
import { startProcess } from '../launch/start.ts';
import { createLogger, type Logger } from '../log/logger.ts';
import { ChildLink } from '../messages/to-child.ts';
import type { Plumbing } from '../pumps/plumbing.ts';
import type { Limit } from '../queue/limit.ts';
import { Ticket } from '../queue/ticket.ts';
import { isSuccess, type Outcome, type Settled, type Thrown } from '../result/outcome.ts';
import { createResult } from '../result/result.ts';
import type { StdioPlan } from '../stdio/plan.ts';
import { planStdio } from '../stdio/planner.ts';
import { onAbort } from '../system/abort.ts';
import { type Deferred, defer, ignore } from '../system/promises.ts';
import { forwardSignals } from '../termination/forwarding.ts';
import { isExcused } from './excuse.ts';
import { LiveRun } from './live-run.ts';
import { guarded, startLogging } from './logging.ts';
import { checkPrerequisites } from './prerequisites.ts';

/** One asynchronous run, from the queue to its result. */
export class Execution {
	readonly command: Command;
	readonly plan: StdioPlan;
	readonly link: ChildLink | undefined;
	readonly run: LiveRun;
	/** The runs that are piped to it, and those that it is piped to. */
	readonly sources: Execution[] = [];
	readonly destinations: Execution[] = [];
	readonly ticket: Ticket;
	handle: ProcessHandle | undefined;
	/** Why it did not start. */
	startFailure: Thrown | undefined;
	/** The size of its terminal, which may change while it is queued. */
	terminal: Command['settings']['terminal'];
	/** Slots that a pipe puts in place of the planned ones, decided as it starts. */
	replaceSlots: ((slots: Slot[]) => void) | undefined;
	/** Hears that its turn has come. */
	onStart: () => void = ignore;
	/** Hears of the result before anything else does. */
	onResult: (result: Settled) => void = ignore;
	readonly #settled = defer<Settled>();
	readonly #exited = defer();
	readonly #logger: Logger | undefined;
	/** Present once it has had to wait in a queue. */
	#turn: Deferred | undefined;
	#hasBegun = false;
	#isUnwanted = false;
	/** It was unwanted before it had failed, so however it ends is no failure. */
	#isDismissed = false;
	#startedAt: number | undefined;
	#stopListening: (() => void) | undefined;
	#stopHearingInQueue: (() => Promise<unknown> | undefined) | undefined;

	/** Throws if the command cannot be run. Starts nothing, and holds nothing open. */
	constructor(command: Command, limits: readonly Limit[]) {
		this.command = command;
		this.plan = planStdio(command);
		checkPrerequisites(command, this.plan);
		this.terminal = command.settings.terminal;
		this.ticket = new Ticket(limits, () => (this.#turn ? this.#turn.resolve() : this.#live()));
		this.run = new LiveRun(command, this.plan);
		const { fail, ending } = this.run;
		if (command.settings.ipc) {
			this.link = new ChildLink(command, {
				fail,
				message: (message) => {
					this.run.hear();
					guarded(() => this.#logger?.message(message), fail);
				},
				overflow: (limit) => ending.stop({ type: 'maxBuffer', name: 'IPC output', limit, unit: 'messages' }),
			});
		}
		this.#logger = createLogger(command, this.plan);
	}

	get plumbing(): Plumbing {
		return this.run.plumbing;
	}

	/** `verbose` prints something for it. */
	get isLogged(): boolean {
		return this.#logger !== undefined;
	}

	/** It failed to start, or was ended before it could. */
	get hasNoChild(): boolean {
		return this.#hasBegun && this.handle?.pid === undefined && this.run.ending.state !== 'starting';
	}

	/** The result or the error. It only rejects when a `verbose` function throws. */
	get settled(): Promise<Settled> {
		return this.#settled.promise;
	}

	/** Resolves once the child has exited, or will never start. */
	get exited(): Promise<void> {
		return this.#exited.promise;
	}

	/** Listens for cancellation, and, unless a pipe is to do that, asks for a place and starts once it has one. */
	begin(asksForPlace = true): void {
		const { cancelSignal } = this.command.settings;
		if (cancelSignal?.aborted) this.#cancel();
		else if (cancelSignal) this.#stopListening = onAbort(cancelSignal, () => this.#cancel());
		if (!asksForPlace) return;
		this.ticket.request();
		this.waitForTurn();
	}

	/** If it could not start at once, keeps what it needs of the caller's surroundings until it can. */
	waitForTurn(): void {
		if (this.#hasBegun || this.#turn) return;
		this.command.surroundings.freeze();
		if (this.plan.hasAttachments) this.plumbing.hold();
		const { backend, settings } = this.command;
		// Otherwise the signal that ends the run before it would only make room for this one.
		if (settings.forwardSignals) this.#stopHearingInQueue = forwardSignals(backend, (signal) => this.kill(signal));
		// A continuation runs in the async context of whoever registered it, and not of the run that made room.
		this.#turn = defer();
		this.#turn.promise.then(() => this.#live());
	}

	/** Sends a signal, and says whether it went out. A queued run ends as if that signal had ended it. */
	kill(signal: number, ...error: [error?: unknown]): boolean {
		const { ending, fail } = this.run;
		if (signal === 0 && ending.state === 'queued') return false;
		if (error.length > 0 && ending.state !== 'over') fail(error[0]);
		const wasSent = signal === 0 ? this.run.isAlive : ending.kill(signal);
		this.#leaveQueue();
		return wasSent;
	}

	/** Ends it with `killSignal`, unless that has been sent already. */
	stop(): void {
		if (!this.run.ending.hadKillSignal) this.kill(this.command.settings.killSignal);
	}

	/** Ends it, and the sources that only it needed, because nobody wants more of their output. That is no failure. */
	dismiss(): void {
		const { status, reason } = this.run.ending;
		if (this.#isUnwanted) return;
		this.#isUnwanted = true;
		this.#isDismissed = !reason && (!status || isSuccess(status, this.command.settings));
		this.stop();
		for (const source of this.sources) if (source.destinations.every((each) => each.#isUnwanted)) source.dismiss();
	}

	#cancel(): void {
		const { cancelSignal, gracefulCancel } = this.command.settings;
		const cause = cancelSignal?.reason;
		const isGraceful = gracefulCancel && this.handle !== undefined && this.link?.askToStop(cause) === true;
		this.run.ending.stop({ type: 'cancel', isGraceful, cause }, isGraceful);
		this.#leaveQueue();
	}

	/** Winds up a run that has been ended before its turn. */
	#leaveQueue(): void {
		if (this.#hasBegun || this.run.ending.state === 'queued') return;
		this.ticket.leave();
		this.#live();
	}

	async #live(): Promise<void> {
		if (this.#hasBegun) return;
		this.#hasBegun = true;
		const { run, link, command } = this;
		const { ending } = run;
		// The listener of a shared signal may not have reached this run yet.
		if (ending.state === 'queued' && command.settings.cancelSignal?.aborted) this.#cancel();
		const handle = ending.start() ? this.#launch() : undefined;
		const unheard = this.#stopHearingInQueue?.();
		const { channel } = this.plan;
		const stdio = handle?.pid === undefined ? [] : handle.stdio;
		this.plumbing.connect(stdio);
		link?.connect(stdio[channel ?? 1]?.source, stdio[channel ?? 0]?.sink);
		if (handle?.pid !== undefined) ending.spawned();
		else if (ending.state === 'starting') ending.skip();
		// The result needs it. Worked out while the child runs, it delays nothing.
		if (handle?.pid !== undefined) command.show();

		let status: ExitStatus | undefined;
		try {
			if (handle) status = checkStatus(await handle.exited, command.backend);
		} catch (error) {
			this.startFailure = diagnoseSpawn(error, command);
		}
		this.#exited.resolve();
		await run.conclude(status, link);
		if (unheard) await unheard;
		const mayBeExcused = status !== undefined && !isSuccess(status, command.settings) && !run.wasToldToEnd;
		this.#finish(this.#isDismissed || (mayBeExcused && (await isExcused(status as ExitStatus, this))));
	}

	/** Opens what the run needs, and spawns. Gives nothing if either fails, or if the run was ended meanwhile. */
	#launch(): ProcessHandle | undefined {
		const { command, plan, run } = this;
		this.#startedAt = run.clock.now();
		this.onStart();
		try {
			if (this.#logger) startLogging(this.#logger, this.plumbing.outlets, run.fail);
		} catch (error) {
			this.#settled.reject(error);
			return undefined;
		}
		try {
			if (plan.hasAttachments && run.ending.isWanted) this.plumbing.open();
			const lateError = command.lateError ?? plan.lateError;
			if (lateError) throw lateError;
		} catch (cause) {
			this.startFailure = { cause };
			return undefined;
		}
		try {
			if (run.ending.isWanted) this.handle = run.spawn((marker) => this.#spawn(marker));
		} catch (error) {
			this.startFailure = diagnoseSpawn(error, command);
		}
		return this.handle;
	}

	#spawn(marker: string | undefined): ProcessHandle {
		const request = buildRequest(this.command, this.plan, marker);
		const stdio = [...request.stdio];
		this.replaceSlots?.(stdio);
		return startProcess({ ...request, stdio, terminal: this.terminal }, this.command.backend);
	}

	#finish(isExcused: boolean): void {
		const { run, startFailure } = this;
		const { reason, status, isForced, isCut } = run.ending;
		this.#stopListening?.();
		const outcome: Outcome = {
			startFailure,
			reason,
			status: startFailure ? undefined : status,
			failure: run.failure,
			explanation: this.handle?.explainExit?.(),
			isForced,
			isCut: isCut && !this.#isDismissed,
			isExcused,
			captures: this.plumbing.outlets.map(({ capture }) => capture).filter((capture) => capture !== undefined),
			ipcOutput: this.link?.output ?? [],
		};
		try {
			const duration = this.#startedAt === undefined ? 0 : run.clock.now() - this.#startedAt;
			const result = createResult(outcome, this.command, this.plan, duration);
			this.onResult(result);
			if (this.#startedAt !== undefined) this.#logger?.finish(result);
			this.#settled.resolve(result);
		} catch (error) {
			this.#settled.reject(error);
		}
		this.ticket.leave();
	}
}
