// A throwaway backend for GJS, which has no `require`, `process` or `performance`. It shows that the kit needs none.
const { Gio, GLib } = imports.gi;

const CHUNK_BYTES = 65_536;
const CODES = { NOT_FOUND: 'ENOENT', PERMISSION_DENIED: 'EACCES', BROKEN_PIPE: 'EPIPE' };

function withCode(error) {
	const io = Object.keys(CODES).find((name) => error.matches?.(Gio.IOErrorEnum, Gio.IOErrorEnum[name]));
	const spawn = ['NOENT', 'ACCES'].find((name) => error.matches?.(GLib.SpawnError, GLib.SpawnError[name]));
	// GLib gives a directory that it cannot enter a code of its own.
	const code = CODES[io] ?? (spawn ? `E${spawn}` : /change to directory/.test(error.message) ? 'ENOENT' : undefined);
	return Object.assign(new Error(error.message), { code });
}

function attempt(action) {
	try {
		return action();
	} catch (error) {
		throw withCode(error);
	}
}

// GJS has no event loop unless a script runs one. This one turns for as long as a call or a timer is waiting.
let waiting = 0;
const later = (object, method, ...args) =>
	new Promise((resolve, reject) => {
		waiting++;
		object[`${method}_async`](...args, (_, result) => {
			waiting--;
			try {
				resolve(object[`${method}_finish`](result));
			} catch (error) {
				reject(withCode(error));
			}
		});
	});

/** To be called after a script, which would otherwise be the end of the process. */
globalThis.runEventLoop = () => {
	const context = GLib.MainContext.default();
	while (context.iteration(waiting + timers.size > 0) || waiting + timers.size > 0);
};

const timers = new Set();
const { setTimeout: start, clearTimeout: stop } = globalThis;
Object.assign(globalThis, {
	setTimeout(callback, milliseconds) {
		const timer = start(() => timers.delete(timer) && callback(), milliseconds);
		timers.add(timer);
		return timer;
	},
	clearTimeout: (timer) => timers.delete(timer) && stop(timer),
});

function closable(stream) {
	const cancellable = new Gio.Cancellable();
	let current = Promise.resolve();
	const call = (method, argument) => {
		current = later(stream, method, argument, 0, cancellable);
		return current;
	};
	const close = async () => {
		cancellable.cancel();
		await current.catch(() => {});
		stream.close(null);
	};
	return { call, close };
}

function toSource(stream) {
	const { call, close } = closable(stream);
	const read = async () => {
		const bytes = await call('read_bytes', CHUNK_BYTES);
		return bytes.get_size() > 0 ? bytes.toArray() : undefined;
	};
	return { read, close };
}

function toSink(stream) {
	const { call, close } = closable(stream);
	const write = async (chunk) => {
		for (let sent = 0; sent < chunk.length; ) {
			sent += await call('write_bytes', new GLib.Bytes(chunk.slice(sent, sent + 4096)));
		}
	};
	return { write, end: close, close };
}

const fileAt = (path) => Gio.File.new_for_path(path);

function openOutput(to, append) {
	if (typeof to === 'number') return new Gio.UnixOutputStream({ fd: to, close_fd: false });
	const stream = attempt(() => fileAt(to).append_to(0, null));
	if (!append) stream.truncate(0, null);
	return stream;
}

const files = {
	stat(path) {
		if (!GLib.file_test(path, GLib.FileTest.EXISTS)) return undefined;
		const isDirectory = GLib.file_test(path, GLib.FileTest.IS_DIR);
		return { isDirectory, isExecutable: !isDirectory && GLib.file_test(path, GLib.FileTest.IS_EXECUTABLE) };
	},
	list(path) {
		const entries = attempt(() => fileAt(path).enumerate_children('standard::name', 0, null));
		const names = [];
		for (let entry = entries.next_file(null); entry; entry = entries.next_file(null)) names.push(entry.get_name());
		entries.close(null);
		return names;
	},
	read: (path, limit) => attempt(() => fileAt(path).load_contents(null)[1].slice(0, limit)),
	write(to, bytes, append) {
		const stream = openOutput(to, append);
		if (bytes.length > 0) stream.write_all(bytes.slice(), null);
		stream.close(null);
	},
	openSource: (path) => toSource(attempt(() => fileAt(path).read(null))),
	openSink: (to, append) => toSink(openOutput(to, append)),
};

const DECODERS = {
	// GJS drops a BOM at the start, even when told not to.
	utf8: (bytes) => new TextDecoder().decode(new Uint8Array([32, ...bytes])).slice(1),
	utf16le: (bytes) => Array.from(new Uint16Array(bytes.buffer), (unit) => String.fromCharCode(unit)).join(''),
	latin1: (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''),
	hex: (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(''),
	base64: (bytes) => GLib.base64_encode(bytes),
};

function kill(pid, signal) {
	const flags = Gio.SubprocessFlags.STDERR_SILENCE;
	const sender = Gio.Subprocess.new(['/bin/sh', '-c', `kill -${signal} ${pid}`], flags);
	return sender.wait(null) && sender.get_successful();
}

// The class of sockets has this process ignore SIGPIPE, which a write to a closed pipe would otherwise die of.
Gio.Socket.new(Gio.SocketFamily.UNIX, Gio.SocketType.STREAM, Gio.SocketProtocol.DEFAULT).close();

function wholeEnvironment({ inherit, variables } = { inherit: true }) {
	const inherited = Object.fromEntries((inherit ? GLib.listenv() : []).map((name) => [name, GLib.getenv(name)]));
	const pairs = Object.entries({ ...inherited, ...variables }).filter(([, value]) => value !== undefined);
	return pairs.map(([name, value]) => `${name}=${value}`);
}

/** The flag of each descriptor for the slots that are no pipe. */
const FLAGS = [
	{ ignore: 'STDIN_FROM_DEV_NULL', inherit: 'CHILD_INHERITS_STDIN' },
	{ ignore: 'STDOUT_TO_DEV_NULL', inherit: 'CHILD_INHERITS_STDOUT' },
	{ ignore: 'STDERR_TO_DEV_NULL', inherit: 'CHILD_INHERITS_STDERR' },
];

function spawn({ file, args, cwd, env, stdio }) {
	const command = [cwd ?? null, [file, ...args], wholeEnvironment(env)];
	const { SpawnFlags } = GLib;
	const basic = SpawnFlags.SEARCH_PATH_FROM_ENVP | SpawnFlags.DO_NOT_REAP_CHILD;
	const isPiped = stdio.some(({ type }) => type === 'input' || type === 'output');
	if (isPiped && stdio.some(({ type }) => type === 'inherit')) throw new Error('GJS pipes all three slots, or none.');
	const flags = stdio.reduce((all, { type }, each) => all | (isPiped ? 0 : SpawnFlags[FLAGS[each][type]]), basic);
	const [, pid, ...descriptors] = attempt(() =>
		isPiped ? GLib.spawn_async_with_pipes(...command, flags, null) : GLib.spawn_async(...command, flags, null),
	);
	const toChannel = (fd, descriptor) => {
		GLib.unix_set_fd_nonblocking(fd, true);
		if (descriptor > 0) return { source: toSource(new Gio.UnixInputStream({ fd, close_fd: true })) };
		const sink = toSink(new Gio.UnixOutputStream({ fd, close_fd: true }));
		if (stdio[0].type === 'ignore') sink.end();
		return { sink };
	};
	waiting++;
	const exited = new Promise((resolve) => {
		GLib.child_watch_add(GLib.PRIORITY_DEFAULT, pid, (_, status) => {
			waiting--;
			resolve(status & 127 ? { signal: status & 127 } : { code: status >> 8 });
		});
	});
	return { pid, stdio: descriptors.map(toChannel), exited, kill: (signal) => kill(pid, signal) };
}

export const backend = {
	name: 'gjs',
	capabilities: { realPipes: true, unnamedSignals: true },
	host: {
		platform: 'linux',
		pid: Number(GLib.file_read_link('/proc/self')),
		cwd: () => GLib.get_current_dir(),
		getEnv: (name) => GLib.getenv(name) ?? undefined,
		encode: (text) => new TextEncoder().encode(text),
		decode: (bytes, encoding) => DECODERS[encoding](bytes.slice()),
		kill,
		files,
	},
	spawn,
};

export const controls = {
	exit: (code) => imports.system.exit(code),
	chdir: (path) => GLib.chdir(path),
	setEnv: (name, value) => (value === undefined ? GLib.unsetenv(name) : GLib.setenv(name, value, true)),
};
