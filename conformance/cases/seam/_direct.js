/** A plain request for a command, as the core would make it. */
export function request([file, args], changes = {}) {
	const stdio = [{ type: 'input' }, { type: 'output' }, { type: 'output' }];
	return { file, args, cwd: undefined, env: undefined, stdio, ...changes };
}

/** A request for `spawnSync`, with no limit. */
export function syncRequest(command, changes = {}) {
	const limits = { timeout: undefined, killSignal: 15, forceKillAfter: undefined, drainTimeout: undefined };
	return request(command, { input: [], maxBytes: [1e8, 1e8, 1e8], limited: false, ...limits, ...changes });
}

/** Spawns straight on the backend, and names the three pipes. */
export function start(backend, command, changes) {
	const handle = backend.spawn(request(command, changes));
	const [input, output, errors] = handle.stdio;
	return { handle, stdin: input?.sink, stdout: output?.source, stderr: errors?.source };
}

/** Reads a source to its end. */
export async function readAll(source) {
	const chunks = [];
	for (let chunk = await source.read(); chunk !== undefined; chunk = await source.read()) chunks.push(chunk);
	return chunks;
}

/** The number of bytes in some chunks. */
export function sizeOf(chunks) {
	return chunks.reduce((size, chunk) => size + chunk.length, 0);
}

/** Settles when a promise, or a call that may throw, has settled either way. */
export async function settled(action) {
	try {
		await action();
		return 'fulfilled';
	} catch {
		return 'rejected';
	}
}
