import { assert, blockedIn, test, waitingFor } from '#harness';

/** A plain request for a command, as the core would make it. */
export function request([file, args], changes = {}) {
	const stdio = [{ type: 'input' }, { type: 'output' }, { type: 'output' }];
	return { file, args, cwd: undefined, env: undefined, stdio, ...changes };
}

/** A request for `spawnSync`, with no limit. */
export function syncRequest(command, changes = {}) {
	const limits = { timeout: undefined, killSignal: 15, forceKillAfter: undefined, drainTimeout: undefined };
	return request(command, { input: [], maxBytes: Array(5).fill(1e8), limited: false, ...limits, ...changes });
}

/** Spawns straight on the backend, and names the three pipes. Should a call on them hang, the failure names it. */
export function start(backend, command, changes) {
	const started = blockedIn('spawn()', () => backend.spawn(request(command, changes)));
	const handle = {
		get pid() {
			return started.pid;
		},
		get exited() {
			return waitingFor('`exited`', () => started.exited);
		},
		stdio: Array.from(started.stdio, (channel, descriptor) => ({
			source: watched(channel?.source, ['read', 'close'], `the source of descriptor ${descriptor}`),
			sink: watched(channel?.sink, ['write', 'end', 'close'], `the sink of descriptor ${descriptor}`),
		})),
		kill: (signal) => started.kill(signal),
	};
	const [input, output, errors] = handle.stdio;
	return { handle, stdin: input?.sink, stdout: output?.source, stderr: errors?.source };
}

function watched(object, methods, name) {
	const watch = (method) => [method, (...args) => waitingFor(`${method}() on ${name}`, () => object[method](...args))];
	return object && Object.fromEntries(methods.map(watch));
}

/** Calls `spawnSync`. Should that hang, the failure names it. */
export const startSync = (backend, command, changes) =>
	blockedIn('spawnSync()', () => backend.spawnSync(syncRequest(command, changes)));

/** Runs a command to its end with `spawn`, and gives what `spawnSync` would, each output as a list of chunks. */
async function finishAsync(backend, command, { input = [], ...changes } = {}) {
	const { handle } = start(backend, command, changes);
	// A failure to start may come this way.
	if (handle.pid === undefined) await handle.exited;
	const feed = async ({ sink }, descriptor) => {
		if (sink && input[descriptor]) await sink.write(input[descriptor]);
		await sink?.end();
	};
	const [output] = await Promise.all([
		Promise.all(handle.stdio.map(({ source }) => source && readAll(source))),
		...handle.stdio.map((channel, descriptor) => settled(() => feed(channel, descriptor))),
	]);
	const status = await handle.exited;
	for (const { source, sink } of handle.stdio) await Promise.all([source?.close(), sink?.close()]);
	return { status, output };
}

async function finishSync(backend, command, changes) {
	const { status, output } = startSync(backend, command, changes);
	return { status, output: Array.from(output, (bytes) => bytes && [bytes]) };
}

/**
 * Declares a case once for `spawn` and once for `spawnSync`. Its body also gets `finish(command, changes)`, which gives
 * the status and the outputs, `printed(command, changes)`, which gives stdout as text, and `isSync`.
 */
export function testBothWays(name, needs, body) {
	for (const [way, finishOn, ...more] of [
		['spawn', finishAsync],
		['spawnSync', finishSync, 'sync'],
	]) {
		test(`${way}: ${name}`, [...more, ...needs], (context) => {
			const finish = (command, changes) => finishOn(context.backend, command, changes);
			const printed = async (command, changes) => context.text((await finish(command, changes)).output[1]);
			return body({ ...context, finish, printed, isSync: way === 'spawnSync' });
		});
	}
}

/** Asserts that two values are equal. The failure gives the likely cause, and both values. */
export function expect(actual, expected, cause) {
	const show = (value) => String(JSON.stringify(value)).slice(0, 400);
	assert.ok(
		JSON.stringify(actual) === JSON.stringify(expected),
		`${cause}\nExpected ${show(expected)}\nbut got  ${show(actual)}`,
	);
}

/** Slots for descriptors 0 to 2, and for `descriptor` if it is above those. */
export function slotsUpTo(descriptor, type = 'output') {
	return [{ type: 'input' }, { type: 'output' }, { type: 'output' }, ...(descriptor > 2 ? [{ type }] : [])];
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
