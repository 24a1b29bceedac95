import type { ExitStatus, ProcessHandle } from '../backend/backend.ts';
import type { Pending } from '../backend/channel.ts';
import type { Slot } from '../backend/request.ts';
import type { Command } from '../command/command.ts';
import { diagnoseSpawn } from '../diagnosis/diagnose.ts';
import { buildRequest } from '../launch/request.ts';
import { startProcess } from '../launch/start.ts';
import { createLogger, type Logger } from '../log/logger.ts';
import { ChildLink } from '../messages/to-child.ts';
import { Plumbing } from '../pumps/plumbing.ts';
import type { Limit } from '../queue/limit.ts';
import { type Occupant, Place } from '../queue/place.ts';
import type { Outcome, Reason, Settled } from '../result/outcome.ts';
import { createResult } from '../result/result.ts';
import { planStdio, type StdioPlan } from '../stdio/plan.ts';
import { onAbort } from '../system/abort.ts';
import { now, startTimer } from '../system/clock.ts';
import { defer, ignore } from '../system/promises.ts';
import { hookEarly } from '../termination/cleanup.ts';
import { Descendants } from '../termination/descendants.ts';
import { Terminator } from '../termination/terminator.ts';
import { isExcused } from './cut-off.ts';
import { guarded, startLogging } from './logging.ts';
import { awaitOutput } from './settle.ts';

/** One asynchronous run, from the queue to its result. */
export class Execution implements Occupant {
	readonly command: Command;
	readonly plan: StdioPlan;
	readonly link: ChildLink | undefined;
	readonly outcome: Outcome = { captures: [], ipcOutput: [] };
	/** The runs that its outputs are piped to. */
	readonly destinations: Execution[] = [];
	place: Place;
	handle: ProcessHandle | undefined;
	/** The size of its terminal, which may change while it is queued. */
	terminal: Command['settings']['terminal'];
	/** Slots that a pipe puts in place of the planned ones, decided as it starts. */
	replaceSlots: ((slots: Slot[]) => void) | undefined;
	/** Hears of the result before anything else does. */
	onResult: (result: Settled) => void = ignore;
	readonly #settled = defer<Settled>();
	readonly #exited = defer();
	readonly #logger: Logger | undefined;
	#plumbing: Plumbing | undefined;
	#terminator: Terminator | undefined;
	#state: 'queued' | 'running' | 'over' = 'queued';
	#startedAt: number | undefined;
	#stopListening: (() => void) | undefined;

	/** Throws if the command cannot be run. Starts nothing, and holds nothing open. */
	constructor(command: Command, limits: readonly Limit[]) {
		const { fail } = this;
		this.command = command;
		this.plan = planStdio(command);
		this.terminal = command.settings.terminal;
		this.place = new Place(this, limits);
		if (command.settings.ipc) {
			this.link = new ChildLink(command, {
				fail,
				message: (message) => guarded(() => this.#logger?.message(message), fail),
				overflow: (limit) => this.#end({ type: 'maxBuffer', name: 'IPC output', limit, unit: 'messages' }),
			});
		}
		this.#logger = createLogger(command, this.plan);
	}

	/** Built on first use, which for most runs is while the child is starting. */
	get plumbing(): Plumbing {
		this.#plumbing ??= new Plumbing(this.command, this.plan, {
			fail: this.fail,
			overflow: ({ plan, unit }) => this.#end({ type: 'maxBuffer', name: plan.name, limit: plan.maxBuffer, unit }),
		});
		return this.#plumbing;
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
		if (asksForPlace) this.place.request();
	}

	start(): void {
		if (this.#state !== 'queued') return;
		// The listener of a shared signal may not have reached this run yet.
		if (this.command.settings.cancelSignal?.aborted) {
			this.#cancel();
			return;
		}
		this.#state = 'running';
		this.#startedAt = now();
		try {
			if (this.#logger) startLogging(this.#logger, this.plumbing.outlets, this.fail);
		} catch (error) {
			this.#settled.reject(error);
			this.#skip();
			return;
		}
		try {
			if (this.plan.hasAttachments) this.plumbing.open();
			const lateError = this.command.lateError ?? this.plan.lateError;
			if (lateError) throw lateError;
		} catch (cause) {
			this.outcome.startFailure = { cause };
			this.#skip();
			return;
		}
		this.#run();
	}

	/** Sends a signal, and says whether it went out. A queued run ends as if that signal had ended it. */
	kill(signal: number, ...error: [error?: unknown]): boolean {
		if (this.#state === 'over' || (this.#state === 'queued' && signal === 0)) return false;
		if (error.length > 0) this.fail(error[0]);
		if (this.#state === 'running') return this.#terminator?.kill(signal) ?? false;
		this.outcome.status = { signal };
		this.#skip();
		return true;
	}

	/** Makes the run fail, without ending it. Only the first error counts. */
	readonly fail = (cause: unknown): void => {
		this.outcome.failure ??= { cause };
	};

	#spawn(): [ProcessHandle, Descendants | undefined] {
		const { backend, settings } = this.command;
		const descendants = settings.treeSignals === 'none' ? undefined : new Descendants(backend);
		const request = buildRequest(this.command, this.plan, descendants?.marker);
		const stdio = [...request.stdio];
		this.replaceSlots?.(stdio);
		return [startProcess({ ...request, stdio, terminal: this.terminal }, backend), descendants];
	}

	async #run(): Promise<void> {
		const { backend, settings } = this.command;
		let handle: ProcessHandle;
		let descendants: Descendants | undefined;
		const letGo = hookEarly(backend, settings);
		try {
			[handle, descendants] = this.#spawn();
			this.handle = handle;
			if (handle.pid === undefined) await handle.exited;
		} catch (error) {
			this.outcome.startFailure = diagnoseSpawn(error, this.command);
			return this.#skip(letGo());
		}

		const terminator = new Terminator(backend, handle, settings, descendants);
		this.#terminator = terminator;
		letGo();
		this.plumbing.connect(handle.stdio);
		const { channel } = this.plan;
		this.link?.connect(handle.stdio[channel ?? 1]?.source, handle.stdio[channel ?? 0]?.sink);
		const cancelTimeout = settings.timeout && startTimer(settings.timeout, () => this.#end({ type: 'timeout' }));
		try {
			terminator.guard();
		} catch (error) {
			this.kill(settings.killSignal, error);
		}

		let status: ExitStatus | undefined;
		try {
			status = await handle.exited;
		} catch (error) {
			this.outcome.startFailure = diagnoseSpawn(error, this.command);
		}
		this.outcome.status = status;
		terminator.exited(status ?? { code: 0 });
		this.#exited.resolve();
		await awaitOutput(this, terminator);
		if (cancelTimeout) cancelTimeout();
		this.outcome.isForced = terminator.isForced;
		this.#state = 'over';
		if (status?.code !== 0 && !terminator.isEnding) this.outcome.isExcused = await isExcused(this);
		this.#finish();
	}

	/** Winds up a run whose child never started. */
	#skip(unhooked?: Pending | void): void {
		const wasOpened = this.#state === 'running';
		this.#state = 'over';
		this.#exited.resolve();
		if (!wasOpened) this.place.leave(this);
		this.plumbing.connect([]);
		this.link?.connect(undefined, undefined);
		Promise.all([awaitOutput(this, undefined), unhooked]).then(() => this.#finish());
	}

	#finish(): void {
		const { outcome, plumbing } = this;
		this.#stopListening?.();
		outcome.captures = plumbing.outlets.flatMap(({ capture }) => capture ?? []);
		outcome.ipcOutput = this.link?.output ?? [];
		try {
			const result = createResult(outcome, this.command, this.plan, now() - (this.#startedAt ?? now()));
			this.onResult(result);
			if (this.#startedAt !== undefined) this.#logger?.finish(result);
			this.#settled.resolve(result);
		} catch (error) {
			this.#settled.reject(error);
		}
		this.place.leave(this);
	}

	#end(reason: Reason): void {
		if (this.#state === 'over') return;
		this.outcome.reason ??= reason;
		if (this.#state === 'queued') this.#skip();
		else this.#terminator?.kill(this.command.settings.killSignal);
	}

	#cancel(): void {
		const { cancelSignal, gracefulCancel } = this.command.settings;
		const cause = cancelSignal?.reason;
		if (gracefulCancel && this.#state === 'running' && this.link?.askToStop(cause)) {
			this.outcome.reason ??= { type: 'cancel', isGraceful: true, cause };
			this.#terminator?.startCountdown();
		} else this.#end({ type: 'cancel', isGraceful: false, cause });
	}
}
