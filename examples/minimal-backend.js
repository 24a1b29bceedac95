// A whole backend for POSIX systems, on the part of child_process that LLRT offers: `spawn` with `cwd`, `uid`, `gid`
// and three streams. There is no `env` option, no `spawnSync`, and streams cannot be paused or iterated.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';

const files = {
	stat(path) {
		if (!succeeds(() => fs.accessSync(path))) return undefined;
		const status = fs.statSync(path);
		const isExecutable = status.isFile() && succeeds(() => fs.accessSync(path, fs.constants.X_OK));
		return { isDirectory: status.isDirectory(), isExecutable };
	},
	list: (path) => fs.readdirSync(path),
	read: (from, limit) => fs.readFileSync(from).subarray(0, limit),
	write: (to, bytes, append) =>
		typeof to === 'string' ? fs.writeFileSync(to, bytes, { flag: append ? 'a' : 'w' }) : writeAll(to, bytes),
	openSource: (from) => openFile(from, 'r'),
	openSink: (to, append) => openFile(to, append ? 'a' : 'w'),
};

export const backend = {
	name: 'minimal',
	// Whatever is left out is false, and the core refuses it by name.
	capabilities: { userIds: true },
	host: {
		platform: process.platform,
		pid: process.pid,
		cwd: () => process.cwd(),
		getEnv: (name) => process.env[name],
		encode: (text) => Buffer.from(text),
		decode: (bytes, encoding) => Buffer.from(bytes).toString(encoding),
		kill: (pid, signal) => succeeds(() => process.kill(pid, signal)),
		files,
	},
	spawn(request) {
		const { cwd, uid, gid } = request;
		const [file, ...args] = toCommand(request);
		const stdio = request.stdio.map(({ type }) => (type === 'input' || type === 'output' ? 'pipe' : type));
		// Node makes a piped stderr non-blocking on first use, for a child that shares it too. So use it before the spawn.
		if (stdio[2] === 'inherit') void process.stderr;
		const child = spawn(file, args, { cwd, uid, gid, stdio });

		return {
			pid: child.pid,
			stdio: [
				child.stdin ? { sink: toSink(child.stdin) } : undefined,
				child.stdout ? { source: toSource(child.stdout) } : undefined,
				child.stderr ? { source: toSource(child.stderr) } : undefined,
			],
			exited: new Promise((resolve, reject) => {
				child.on('error', reject);
				// Not 'close', which also waits for the output to end.
				child.on('exit', (code, signal) => resolve(signal ? { signal } : { code }));
			}),
			// By pid, because `child.kill` knows only the signals that have a name.
			kill: (signal) => child.pid !== undefined && backend.host.kill(child.pid, signal),
		};
	},
};

// Without an `env` option, the `env` program makes the changes. It then becomes the command, so the pid is right.
function toCommand({ file, args, cwd = process.cwd(), env }) {
	if (env === undefined) return [file, ...args];

	const changes = Object.entries(env.variables);
	const removed = changes.flatMap(([name, value]) => (value === undefined ? ['-u', name] : []));
	const added = changes.flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${value}`]));
	const searchPath = env.inherit && !('PATH' in env.variables) ? process.env.PATH : env.variables.PATH;
	const program = findProgram(file, cwd, searchPath);
	// `env` would take a path that holds "=" for one more variable.
	const command = program.includes('=') ? ['/bin/sh', '-c', 'exec "$0" "$@"', program] : [program];
	return ['/usr/bin/env', ...(env.inherit ? removed : ['-i']), '--', ...added, ...command, ...args];
}

// `env` reports a program that it cannot start as an exit code, and the core needs the system's error code.
function findProgram(file, cwd, searchPath = '/usr/bin:/bin') {
	const folders = file.includes('/') ? [''] : searchPath.split(':');
	const existing = folders.map((folder) => resolve(cwd, folder, file)).filter((path) => files.stat(path));
	const program = existing.find((path) => files.stat(path)?.isExecutable);
	if (program !== undefined) return program;

	const code = existing.length > 0 ? 'EACCES' : 'ENOENT';
	throw Object.assign(new Error(`spawn ${file} ${code}`), { code });
}

// Pulling with `read()` is what stalls a fast child. A 'data' listener would buffer without bound.
function toSource(stream) {
	let isOver = false;
	let failure;
	let wake = () => {};
	const finish = (error) => {
		isOver = true;
		failure ??= error;
		wake();
	};
	stream.on('readable', () => wake());
	stream.on('end', finish);
	stream.on('error', finish);

	return {
		async read() {
			while (!isOver) {
				const chunk = stream.read();
				if (chunk !== null) return chunk;
				await new Promise((resolve) => {
					wake = () => resolve();
				});
			}
			if (failure) throw failure;
			return undefined;
		},
		close() {
			stream.destroy();
			finish();
		},
	};
}

function toSink(stream) {
	// A failure reaches the write's callback. Unheard, the event would also end this process.
	stream.on('error', () => {});
	const end = () => void stream.end();
	const write = (chunk) =>
		new Promise((resolve, reject) => stream.write(chunk, (error) => (error ? reject(error) : resolve())));
	return { write, end, close: end };
}

// A file is both a source and a sink. A descriptor of this process is never closed.
function openFile(location, flags) {
	let mustClose = typeof location === 'string';
	const descriptor = mustClose ? fs.openSync(location, flags) : location;
	let reading;
	const close = () => {
		if (reading) return reading.then(close, close);
		if (mustClose) fs.closeSync(descriptor);
		mustClose = false;
	};
	const read = async () => {
		reading = promisify(fs.read)(descriptor, { buffer: new Uint8Array(65_536) }).finally(() => {
			reading = undefined;
		});
		const { buffer, bytesRead } = await reading;
		return bytesRead === 0 ? undefined : buffer.subarray(0, bytesRead);
	};
	return { read, write: (chunk) => writeAll(descriptor, chunk), end: close, close };
}

// A descriptor of this process may be a non-blocking pipe, which takes a part, or nothing yet.
function writeAll(descriptor, bytes) {
	for (let done = 0; done < bytes.length; ) {
		try {
			done += fs.writeSync(descriptor, bytes, done);
		} catch (error) {
			if (Object(error).code !== 'EAGAIN') throw error;
		}
	}
}

function succeeds(action) {
	try {
		action();
		return true;
	} catch {
		return false;
	}
}
