import { backend, runSync } from 'polyspawn';

/** The process group that a command leads. It holds what the command started, even once the command has gone. */
export class ProcessGroup {
	readonly #id: number;
	#state: 'led' | 'orphaned' | 'empty' = 'led';

	/** `leader` is the pid of a child that was started detached, so the group is never this process's own. */
	constructor(leader: number) {
		if (!(leader > 1) || leader === backend.host.pid) throw new RangeError(`${leader} is not the pid of a child.`);
		this.#id = leader;
	}

	/** Notes that the leader has exited. The id of an empty group can be given out again, so it is then forgotten. */
	leaderExited(): void {
		if (this.#state === 'led') this.#state = send(-this.#id, 0) ? 'orphaned' : 'empty';
	}

	/** Ends every member. Gives the group's id, if it had any. */
	kill(): number | undefined {
		const isReused = this.#state === 'orphaned' && send(this.#id, 0);
		const wasSent = this.#state !== 'empty' && !isReused && send(-this.#id, 9);
		this.#state = 'empty';
		return wasSent ? this.#id : undefined;
	}
}

function send(target: number, signal: 0 | 9): boolean {
	// fibjs has no `process.kill`.
	if (typeof process.kill !== 'function') {
		const line = `kill -s ${signal === 0 ? 0 : 'KILL'} -- ${target}`;
		return !runSync('/bin/sh', ['-c', line], { reject: false, stdio: 'ignore' }).failed;
	}
	try {
		process.kill(target, signal === 0 ? 0 : 'SIGKILL');
		return true;
	} catch {
		return false;
	}
}
