import { type ChildProcess, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** The variable that marks a worker's descendants. Its value is the worker's own folder. */
export const markerVariable = 'POLYSPAWN_CONFORMANCE_WORKER';

// A process can fork while the others are being killed.
const maxPasses = 20;
const maxDescribed = 10;
const maxCommandLength = 160;

/** Kills a worker, which leads a session of its own, and everything that it started. */
export function sweep(worker: ChildProcess, marker: string): void {
	const { pid } = worker;
	if (pid === undefined || pid <= 1) return;

	if (process.platform === 'win32') {
		if (worker.exitCode === null) spawnSync('taskkill', ['/F', '/T', '/PID', String(pid)], { stdio: 'ignore' });
		worker.kill('SIGKILL');
	} else if (process.platform === 'linux') {
		for (let pass = 0; pass < maxPasses; pass++) {
			const descendants = findDescendants(pid, marker);
			if (descendants.length === 0) return;
			descendants.forEach(kill);
		}
	} else {
		kill(-pid);
	}
}

/** The pid and command line of the first few processes that a worker has left running. Only Linux can tell. */
export function describeDescendants({ pid }: ChildProcess, marker: string): string[] {
	if (process.platform !== 'linux' || pid === undefined) return [];
	const describe = (each: number): string[] => {
		try {
			const words = readFileSync(`/proc/${each}/cmdline`, 'utf8').replace(/[\0\s]+/g, ' ');
			return [`${each} ${words.trim().slice(0, maxCommandLength)}`];
		} catch {
			return [];
		}
	};
	const others = findDescendants(pid, marker).filter((each) => each !== pid);
	return others.slice(0, maxDescribed).flatMap(describe);
}

// A descendant may leave the session, or drop the environment, but seldom does both.
function findDescendants(session: number, marker: string): number[] {
	const isDescendant = (pid: string): boolean => {
		try {
			const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
			const [state, , , itsSession] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
			// A process whose first thread has ended shows as a zombie while the others run on.
			if (state === 'Z' && readdirSync(`/proc/${pid}/task`).length < 2) return false;
			if (Number(itsSession) === session) return true;
			// The kernel's threads, which are most of a small machine's processes.
			if (itsSession === '0') return false;
			return readFileSync(`/proc/${pid}/environ`, 'utf8').split('\0').includes(`${markerVariable}=${marker}`);
		} catch {
			return false;
		}
	};

	return readdirSync('/proc')
		.filter((name) => /^\d+$/.test(name) && isDescendant(name))
		.map(Number);
}

function kill(pid: number): void {
	try {
		process.kill(pid, 'SIGKILL');
	} catch {
		// It has ended by itself.
	}
}
