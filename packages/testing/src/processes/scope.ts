import { backend, createApi, type Options, type ResultPromise } from 'polyspawn';
import { Descendants } from '../core.ts';
import { ProcessGroup } from './group.ts';
import { seeingOnlyNewcomers } from './newcomers.ts';

/** How long a daemon that inherited the output may hold up the result of the command that started it. */
const DRAIN_MS = 500;
/** How long a command that is still running at the end of its test has to exit by itself. */
const GRACE_MS = 1000;
const SIGKILL = 9;

/** One command to start. */
export interface Launch {
	readonly file: string;
	readonly args: readonly string[];
	readonly options: Options;
	/** `file` is a script for the current runtime. */
	readonly isScript?: boolean;
}

/**
 * Owns the processes of one test, and all that they start, and ends them when the test or this process ends. An orphan
 * is found by its process group or, if it has left that as daemons do, by a variable that it inherited.
 */
export class ProcessScope {
	readonly #running = new Set<ResultPromise>();
	readonly #groups: ProcessGroup[] = [];
	readonly #backend = seeingOnlyNewcomers();
	readonly #api = createApi(this.#backend);
	readonly #descendants = new Descendants(this.#backend);
	#stopWatchingExit: (() => void) | undefined;

	/** Starts a command. Its promise resolves even when it fails. */
	start({ file, args, options, isScript }: Launch): ResultPromise {
		const ownGroup = backend.host.platform !== 'win32' && backend.capabilities.detached === true;
		const settings: Options = {
			preferLocal: true,
			killDescendants: true,
			drainTimeout: DRAIN_MS,
			stripFinalNewline: false,
			// A terminal brings a group of its own.
			detached: ownGroup && !options.terminal,
			...options,
			env: { ...options.env, [this.#descendants.marker]: '1' },
			reject: false,
		};
		const { run, runScript } = this.#api;
		const subprocess = isScript ? runScript(file, args, settings) : run(file, args, settings);
		const leadsGroup = ownGroup && Boolean(settings.detached || settings.terminal);
		const group = leadsGroup && subprocess.pid !== undefined ? this.#adopt(subprocess.pid) : undefined;
		const forget = () => {
			this.#running.delete(subprocess);
			group?.leaderExited();
		};
		this.#running.add(subprocess);
		this.#stopWatchingExit ??= backend.host.onExit?.(() => this.#killAll());
		subprocess.then(forget, forget);
		return subprocess;
	}

	/** Ends whatever is left. */
	async close(): Promise<void> {
		await Promise.all([...this.#running].map(stop));
		this.#killAll();
		this.#stopWatchingExit?.();
	}

	#adopt(leader: number): ProcessGroup {
		const group = new ProcessGroup(leader);
		this.#groups.push(group);
		return group;
	}

	#killAll(): void {
		const strays = this.#descendants.find(undefined);
		for (const group of this.#groups) group.kill();
		this.#descendants.signal(strays, SIGKILL);
	}
}

async function stop(subprocess: ResultPromise): Promise<void> {
	subprocess.kill();
	const timer = setTimeout(() => subprocess.kill('SIGKILL'), GRACE_MS);
	await Promise.allSettled([subprocess]);
	clearTimeout(timer);
}
