/** The signals that end a process by default, and that it can catch. */
export const ENDING_SIGNALS = { SIGINT: 2, SIGTERM: 15, SIGHUP: 1 } as const;

/** One of those signals. */
export type EndingSignal = keyof typeof ENDING_SIGNALS;

/** The exit code by which a shell reports death by a signal. */
export const shellCodeOf = (signal: EndingSignal): number => 128 + ENDING_SIGNALS[signal];

/** How to learn about this process on one runtime. No member prompts or throws. */
export interface Probe {
	isWorker(): boolean;
	isTerminal(descriptor: number): boolean;
	/** A file of `/proc/self`, where there is one and it may be read. */
	readOwn(name: string): string | undefined;
	/** What a shell script prints, where one may be run. Absent on Node, which un-ignores every signal as it starts. */
	askShell?(script: string): string | undefined;
	/** A listener for one signal makes the runtime stop ignoring the others too. */
	readonly listensToAll?: boolean;
	/** Whether the runtime restarts the program inside this process, going by the process's command line. */
	restartsInPlace?(commandLine: string): boolean;
	/** Whether the runtime answers a signal itself, by exiting with no hook called, going by the same. */
	exitsUnheard?(commandLine: string): boolean;
}

interface Findings {
	readonly signals: readonly EndingSignal[];
	readonly ignored: readonly EndingSignal[];
	readonly mayVanish: boolean;
}

const DESCRIBE_PARENT = 'cat /proc/$PPID/status /proc/$PPID/cmdline 2>/dev/null || ps -o sigignore= -o args= -p $PPID';

/** What decides which exit hooks this process can have. It is looked up at the first run, before any hook changes it. */
export class Situation {
	readonly #probe: Probe;
	#found: Findings | undefined;

	constructor(probe: Probe) {
		this.#probe = probe;
	}

	/** The signals to listen for. */
	get signals(): readonly EndingSignal[] {
		return this.#find().signals;
	}

	/** The signals that this process was started ignoring. */
	get ignored(): readonly EndingSignal[] {
		return this.#find().ignored;
	}

	get listensToAll(): boolean {
		return this.#probe.listensToAll === true;
	}

	/** `Host.mayVanish`. */
	get mayVanish(): boolean {
		return this.#find().mayVanish;
	}

	/** Whether a SIGINT is likely to be Ctrl-C, which the terminal sends to this process's children too. */
	get isInForeground(): boolean {
		const stat = this.#probe.readOwn('stat');
		if (stat === undefined) return [0, 1, 2].some(this.#probe.isTerminal);
		const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
		return group === foreground;
	}

	#find(): Findings {
		this.#found ??= this.#probe.isWorker() ? { signals: [], ignored: [], mayVanish: true } : this.#findInMainThread();
		return this.#found;
	}

	#findInMainThread(): Findings {
		const { readOwn, askShell, restartsInPlace, exitsUnheard, listensToAll } = this.#probe;
		const all = Object.keys(ENDING_SIGNALS) as EndingSignal[];
		if (!askShell) return { signals: all, ignored: [], mayVanish: false };
		const status = readOwn('status');
		const text = status === undefined ? (askShell(DESCRIBE_PARENT) ?? '') : status + readOwn('cmdline');
		const mask = /(?:^\s*|\nSigIgn:\s*)(?:0x)?[\da-f]*?([\da-f]{1,4})\s/.exec(text)?.[1];
		// A listener would undo `nohup` for good.
		const ignored = all.filter((signal) => Number.parseInt(mask ?? '0', 16) & (1 << (ENDING_SIGNALS[signal] - 1)));
		if (ignored.length > 0 && listensToAll) return { signals: [], ignored, mayVanish: true };
		// A restart calls the listeners of SIGTERM with no signal behind it, so raising it again would end the watcher.
		const restarts = restartsInPlace?.(text) === true;
		const unwanted = restarts ? [...ignored, 'SIGTERM'] : ignored;
		const mayVanish = restarts || exitsUnheard?.(text) === true;
		return { signals: all.filter((signal) => !unwanted.includes(signal)), ignored, mayVanish };
	}
}
