import { type Host, requireProgram, type SpawnRequest } from '@polyspawn/core';
import { builtin, type Child, codeOf, type NativeStdio } from '../runtime.ts';
import { wholeEnvironment } from '../system/environment.ts';
import { wellFormed } from '../system/text.ts';
import { terminalMasters } from './own-descriptors.ts';

// A spawn that fails holds its sockets until garbage collection, which is too slow to force each time. So a program
// that has failed once is looked for before it is tried again, and a collection is forced only now and then.
const suspects = new Set<string>();
const LOOKUP_CODES = ['ENOENT', 'EACCES', 'ENOTDIR'];
const FAILURES_PER_COLLECTION = 16;
let failures = 0;

/** A test may put another in its place, which a child then has to follow. */
const ownCwd = globalThis.process?.cwd;

/** Calls fibjs's `spawn`. The core has refused every NUL, at which it would cut a string short. */
export function spawnNatively(request: SpawnRequest, stdio: readonly NativeStdio[], host: Host): Child {
	const {
		file,
		args,
		// Given none, fibjs asks for the directory's name, which one that has been deleted no longer has.
		cwd = process.cwd === ownCwd ? '.' : process.cwd(),
		uid,
		gid,
		detached,
		windowsHide,
		windowsVerbatimArguments,
	} = request;
	if (suspects.has(file)) requireProgram(request, host);
	const env = wholeEnvironment(request.env);
	const options = { stdio, cwd, env, uid, gid, detached, windowsHide, windowsVerbatimArguments };
	// The first use of these makes them non-blocking, for a running child too. Starting a child undoes that.
	if (stdio[1] === 'inherit' || stdio[2] === 'inherit') void [process.stdout, process.stderr];
	try {
		const child = builtin('child_process').spawn(file, args.map(wellFormed), options);
		if (request.terminal) terminalMasters.add(child.stdout.fd);
		suspects.delete(file);
		return child;
	} catch (error) {
		const code = codeOf(error);
		if (code === undefined) throw error;
		noteFailure(file, code);
		throw Object.assign(new Error(`spawn ${file} ${code}`), { code, syscall: `spawn ${file}`, path: file });
	}
}

function noteFailure(file: string, code: string): void {
	if (++failures % FAILURES_PER_COLLECTION === 0) {
		suspects.clear();
		(globalThis as { gc?: () => void }).gc?.();
	}
	if (LOOKUP_CODES.includes(code)) suspects.add(file);
}
