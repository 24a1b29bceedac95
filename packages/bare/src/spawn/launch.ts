import type { ExitStatus, Slot, SpawnRequest } from '@polyspawn/core';
import { codeOf, os, type Subprocess, subprocesses } from '../runtime.ts';
import { defaultDirectory, wholeEnvironment } from './surroundings.ts';
import { noteExit, noteFailure, noteStart, withClass } from './teardown.ts';

/** `bare-subprocess` takes the number 0 for no value, and makes a pipe. Its addon rounds this one down. */
const DESCRIPTOR_ZERO = 0.5;

/** A child that tells its exit to one listener. */
class Child extends subprocesses.Subprocess {
	/** The last one made: a spawn that fails does not give it back. */
	static latest: Child | undefined;
	onExit: ((status: ExitStatus) => void) | undefined;

	constructor() {
		super();
		Child.latest = this;
	}

	/** The inherited one forgets a signal that has no name, and throws away the output that is not being read. */
	_onexit(code: number, signal: number): void {
		noteExit(this);
		this.onExit?.(signal ? { signal } : { code });
	}
}

/** Starts a process, or throws with the system's code. */
export function launch(request: SpawnRequest, onExit: (status: ExitStatus) => void): Subprocess {
	const { file, args, detached, windowsHide, windowsVerbatimArguments } = request;
	// The addon reads an id as a signed 32-bit number, and takes -1 for none.
	const [uid, gid] = [request.uid, request.gid].map((id) => id && id | 0);
	if (uid === -1 || gid === -1) throw spawnError(file, 'EINVAL');
	const options = {
		cwd: request.cwd ?? defaultDirectory(),
		env: wholeEnvironment(request.env),
		stdio: request.stdio.map(toStdio),
		...{ uid, gid, detached, windowsHide, windowsVerbatimArguments },
	};
	try {
		const child = withClass(Child, () => subprocesses.spawn(file, args, options)) as Child;
		child.onExit = onExit;
		noteStart(child);
		return child;
	} catch (error) {
		if (Child.latest) noteFailure(Child.latest);
		const code = codeOf(error);
		throw code ? spawnError(file, code) : error;
	} finally {
		Child.latest = undefined;
	}
}

const spawnError = (file: string, code: string): Error => Object.assign(new Error(`spawn ${file} ${code}`), { code });

function toStdio(slot: Slot): string | number {
	if (slot.type === 'inherit') return slot.descriptor || DESCRIPTOR_ZERO;
	if (slot.type === 'ignore') return 'ignore';
	return 'overlapped' in slot && slot.overlapped ? 'overlapped' : 'pipe';
}

/** Signals a process by its pid, since a child's own `kill()` sends only the first signal. It never signals a group. */
export function kill(pid: number, signal: number): boolean {
	try {
		if (pid > 1) os.kill(pid, signal);
		return pid > 1;
	} catch {
		return false;
	}
}
