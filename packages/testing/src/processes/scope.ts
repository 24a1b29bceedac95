import { backend, createApi, type Options, type ResultPromise, type SpawnRequest } from 'polyspawn';
import { currentTable, Descendants, prependPath, SIGKILL } from '../core.ts';
import { now, sleep, within } from '../host/time.ts';
import { ProcessGroup } from './group.ts';
import { Janitor } from './janitor.ts';
import { seeingOnlyNewcomers } from './newcomers.ts';

/** How long a daemon that inherited the output may hold up the result of the command that started it. */
const DRAIN_MS = 500;
/** How long a command that is still running at the end of its test has to exit by itself. */
const GRACE_MS = 1000;
/** How long killed processes are waited for. One that is stuck in the kernel, or is another user's, may never go. */
const DEATH_MS = 5000;
const POLL_MS = 5;

/** One command to start. */
export interface Launch {
	readonly file: string;
	readonly args: readonly string[];
	readonly options: Options;
	/** `file` is a script for the current runtime. */
	readonly isScript?: boolean;
}

/** The pids, and the ids of the groups, that were sent SIGKILL. */
interface Killed {
	readonly strays: readonly number[];
	readonly groups: readonly number[];
}

/**
 * Owns the processes of one test, and all that they start, and ends them when the test or this process ends. An orphan
 * is found by its process group or, if it has left that as daemons do, by a variable that it inherited.
 */
export class ProcessScope {
	readonly #running = new Set<ResultPromise>();
	readonly #groups: ProcessGroup[] = [];
	readonly #backend = seeingOnlyNewcomers();
	readonly #api = createApi({ ...this.#backend, spawn: (request) => backend.spawn(this.#withPath(request)) });
	readonly #descendants = new Descendants(this.#backend);
	#janitor: Janitor | undefined;
	/** Folders that go first on `PATH`, even before those that `preferLocal` and `runScript` put there. */
	firstOnPath: readonly string[] = [];

	/** The name of the variable by which a process that is started some other way belongs to this scope. */
	claim(): string {
		this.#hire();
		return this.#descendants.marker;
	}

	/** Starts a command. Its promise resolves even when it fails. */
	start({ file, args, options, isScript }: Launch): ResultPromise {
		const janitor = this.#hire();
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
			janitor.track(this.#running);
		};
		this.#running.add(subprocess);
		janitor.track(this.#running);
		subprocess.then(forget, forget);
		return subprocess;
	}

	/** Ends the commands that are running, and leaves what earlier ones have started. */
	async stopRunning(): Promise<void> {
		await Promise.all([...this.#running].map(stop));
	}

	/** Ends whatever is left, and waits until it has gone. */
	async close(): Promise<void> {
		await this.stopRunning();
		await this.#awaitDeaths(this.#killAll());
		await this.#janitor?.dismiss();
	}

	#withPath(request: SpawnRequest): SpawnRequest {
		if (this.firstOnPath.length === 0 || request.isTool) return request;
		return { ...request, env: prependPath(request.env, [...this.firstOnPath], backend.host) };
	}

	#hire(): Janitor {
		this.#janitor ??= new Janitor(this.#descendants.marker, () => this.#killAll());
		return this.#janitor;
	}

	#adopt(leader: number): ProcessGroup {
		const group = new ProcessGroup(leader);
		this.#groups.push(group);
		return group;
	}

	#killAll(): Killed {
		const strays = this.#descendants.find(undefined);
		const groups = this.#groups.flatMap((group) => group.kill() ?? []);
		this.#descendants.signal(strays, SIGKILL);
		return { strays, groups };
	}

	/** They are not our children, so only the process table tells of their end. It leaves zombies out. */
	async #awaitDeaths({ strays, groups }: Killed): Promise<void> {
		const deadline = now() + DEATH_MS;
		let isAnyLeft = strays.length + groups.length > 0;
		while (isAnyLeft && now() < deadline) {
			await sleep(POLL_MS);
			const { byGroup } = currentTable(this.#backend);
			// A stray may have started another just before it was killed.
			isAnyLeft = this.#killAll().strays.length > 0 || groups.some((id) => byGroup.has(id));
		}
	}
}

async function stop(subprocess: ResultPromise): Promise<void> {
	subprocess.kill();
	const ended = Promise.allSettled([subprocess]);
	if (!(await within(GRACE_MS, ended))) subprocess.kill('SIGKILL');
	await ended;
}
