import { signalName } from '../core.ts';
import { host } from '../system/host.ts';
import { SIGKILL, Signalled } from './control.ts';

/** Whether a signal does not end a process. A shell inside this one cannot be stopped either. */
export const isHarmless = (signal: number): boolean =>
	/^SIG(CHLD|CONT|URG|WINCH|INFO|STOP|TSTP|TTIN|TTOU)$/.test(signalName(signal, host.platform));

/** The condition of `trap` that is no signal. */
export const EXIT = 0;

/** What a shell has in place of a process: its traps, the programs it runs, and the signals that it has been sent. */
export class Task {
	/** What to run, by signal. An empty action ignores the signal. */
	readonly traps = new Map<number, string>();
	/** The trapped signals whose actions have yet to run. */
	readonly caught: number[] = [];
	/** Sends a signal to each program that is running. */
	readonly programs = new Set<(signal: number) => void>();
	/** The signal that is ending it. */
	endedBy: number | undefined;
	/** All that it has left to do is to wait for subshells, and to take their status. */
	isOnlyWaiting = false;
	readonly #parent: Task | undefined;
	/** Every task of the script that has not ended. */
	readonly #family: Set<Task>;
	readonly #waits = new Set<(reason: Signalled) => void>();

	constructor(parent?: Task) {
		this.#parent = parent;
		this.#family = (parent ? parent.#family : new Set<Task>()).add(this);
		this.endedBy = parent?.endedBy;
		for (const [signal, action] of parent?.traps ?? []) if (action === '') this.traps.set(signal, action);
	}

	/** Signals the shell alone. */
	signal(signal: number): void {
		const action = signal === SIGKILL ? undefined : this.traps.get(signal);
		if (action === '' || (action === undefined && isHarmless(signal))) return;
		if (action === undefined) this.endedBy = signal === SIGKILL ? signal : (this.endedBy ?? signal);
		else if (!this.caught.includes(signal)) this.caught.push(signal);
		for (const interrupt of this.#waits) interrupt(new Signalled(signal, action !== undefined));
	}

	/** Signals the shell and its subshells, and their programs unless those have had the signal already. */
	signalAll(signal: number, includesPrograms = true): void {
		for (const task of this.#tree()) {
			task.signal(signal);
			if (includesPrograms) for (const kill of task.programs) kill(signal);
		}
	}

	/** Signals all of a job. A shell that only waits is spared, so that it passes on the status that a trap gives. */
	signalJob(signal: number): void {
		for (const task of this.#tree()) {
			if (!task.isOnlyWaiting) task.signal(signal);
			for (const kill of task.programs) kill(signal);
		}
	}

	/** Drops the traps, as replacing a process does. What is ignored stays ignored. */
	dropTraps(): void {
		for (const [signal, action] of this.traps) if (action !== '') this.traps.delete(signal);
	}

	/** Throws if a signal is ending the shell. */
	check(): void {
		if (this.endedBy !== undefined) throw new Signalled(this.endedBy);
	}

	/** Throws if a trap has yet to run, as a wait would have if the signal had come during it. */
	checkCaught(): void {
		const [signal] = this.caught;
		if (signal !== undefined) throw new Signalled(signal, true);
	}

	/** Waits for `promise`, unless a signal comes first. */
	until<Value>(promise: Promise<Value>): Promise<Value> {
		return new Promise<Value>((resolve, reject) => {
			const interrupt = (reason: unknown): void => {
				this.#waits.delete(interrupt);
				reject(reason);
			};
			this.#waits.add(interrupt);
			promise.then((value) => {
				this.#waits.delete(interrupt);
				resolve(value);
			}, interrupt);
			this.check();
		});
	}

	end(): void {
		this.#family.delete(this);
	}

	#tree(): Task[] {
		return [...this.#family].filter((task) => task.#isWithin(this));
	}

	#isWithin(ancestor: Task): boolean {
		return this === ancestor || (this.#parent ? this.#parent.#isWithin(ancestor) : false);
	}
}
