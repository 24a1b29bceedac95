// As Bare ends, `bare-subprocess` sends SIGTERM to every child whose exit it has not seen, and waits for that exit.
// That includes a detached child, and one that never started: its pid is 0, which means this whole process group, and
// its exit never comes. There is no call that takes a child off that list, so this file depends on how the addon
// works, and package.json pins its version.
import { bare, clone, fs, ignore, isPosix, os, type Subprocess, subprocesses } from '../runtime.ts';
import { hasRoomForLoop } from './room.ts';

const running = new Set<Subprocess>();
/** Failed starts that are still listed, for want of descriptors. */
const stillborn: Subprocess[] = [];
let isExiting = false;
let hasFailedStart = false;

bare.on('exit', () => {
	isExiting = true;
	settle();
});

/** Calls `action` while `bare-subprocess` makes its children with another class. */
export function withClass<Result>(Class: typeof subprocesses.Subprocess, action: () => Result): Result {
	const original = subprocesses.Subprocess;
	subprocesses.Subprocess = Class;
	try {
		return action();
	} finally {
		subprocesses.Subprocess = original;
	}
}

/** Sees that Bare neither signals this child nor waits for it when it ends. The `cleanup` option decides that. */
export function noteStart(child: Subprocess): void {
	running.add(child);
	settle();
}

/** The child has exited, which takes it off Bare's list. */
export function noteExit(child: Subprocess): void {
	running.delete(child);
}

/** The child did not start. */
export function noteFailure(child: Subprocess): void {
	for (const pipe of child.stdio) pipe?.destroy();
	// Bare signals a child only once, and signal 0 is none. From here on the group is safe, whatever else happens.
	try {
		child.kill(0);
	} catch {
		// It has been counted all the same.
	}
	stillborn.push(child);
	hasFailedStart = true;
	settle();
}

function settle(): void {
	takeOffList();
	if (isExiting && hasFailedStart && isPosix && !bare.Thread.isMainThread) stopWatching();
}

/**
 * A failed start leaves its event loop listening for SIGCHLD, and only the exit of a real child stops that. Were a
 * thread to end so, the process would keep a pointer to its loop, and crash. Bare ends this child, and waits for it.
 */
function stopWatching(): void {
	hasFailedStart = false;
	const file = ['/bin/sh', os.execPath()].find((path) => fs.existsSync(path));
	if (!file || !hasRoomForLoop()) return;
	subprocesses.spawn(file, ['--version'], { cwd: '/', env: {}, stdio: 'ignore' });
}

function takeOffList(): void {
	// A thread's event loop cannot be closed with a child still in it.
	const leaving = isExiting && isPosix && bare.Thread.isMainThread ? [...running] : [];
	if (stillborn.length + leaving.length === 0) return;
	for (const child of leaving) for (const pipe of child.stdio) pipe?.destroy();
	if (!hasRoomForLoop()) return;
	for (const child of stillborn.splice(0)) unlist(child);
	for (const child of leaving) disown(child);
}

/**
 * A synchronous spawn that fails does take its child off the list. So one is made with a copy of this child's record,
 * and with a descriptor of -1, which fails before anything is started.
 */
function unlist(child: Subprocess): void {
	const record = child._handle;
	class Copy {
		readonly _handle = record.slice(0);
		readonly stdio = [];
	}
	const options = { cwd: '.', env: {}, stdio: [-1, 'ignore', 'ignore'] };
	withClass(Copy as unknown as typeof subprocesses.Subprocess, () => subprocesses.spawnSync('', [], options));
	neverFree(record);
}

/**
 * The event loop goes on pointing at the record, even once JavaScript's memory has been freed. A buffer that is packed
 * for another thread, and never unpacked, outlasts that. It costs about 200 bytes.
 */
function neverFree(record: ArrayBuffer): void {
	const packed = clone.serializeWithTransfer(null, [record]);
	const state = { start: 0, end: 0, buffer: null as Uint8Array | null };
	clone.preencode(state, packed);
	state.buffer = Buffer.alloc(state.end);
	clone.encode(state, packed);
}

function disown(child: Subprocess): void {
	running.delete(child);
	// Should the child exit while Bare is still ending, the addon would call what has been freed. So the record is given
	// this process's pid, which is no child's. If the pid is not where it is on a 64-bit system, Bare is left to wait.
	const words = new BigUint64Array(child._handle, 0, Math.floor(child._handle.byteLength / 8));
	const place = words.lastIndexOf(BigInt(child.pid));
	if (place === -1) return void child.kill(0);
	words[place] = BigInt(bare.pid);
	child.unref();
	// Its record is about to be out of reach.
	child.unref = ignore;
	unlist(child);
}
