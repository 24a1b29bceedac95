import type { Files, Host, Source } from 'polyspawn';

/** The real host, less every way in which a made-up pid could reach a real process. */
export function isolateHost(host: Host): Host {
	return {
		...host,
		files: isolateFiles(host.files),
		kill: () => false,
		mayRun: () => false,
		// There is nothing to clean up, so no signal handler is installed, and no watcher is started.
		onExit: () => () => {},
		onSignal: undefined,
		mayVanish: undefined,
		runAfterDeath: undefined,
	};
}

function isolateFiles(files: Files): Files {
	const isProcessTable = (location: string | number) => /^\/proc(?:\/\d+(?:\/|$)|\/?$)/.test(String(location));
	const read: Files['read'] = (from, limit) => {
		if (isProcessTable(from)) throw Object.assign(new Error(`ENOENT: no such file: ${from}`), { code: 'ENOENT' });
		return files.read(from, limit);
	};
	return {
		...files,
		stat: (path) => (isProcessTable(path) ? undefined : files.stat(path)),
		list: (path) => (isProcessTable(path) ? [] : files.list(path)),
		read,
		// Read at once, so that an `inputFile` has been recorded before a fake process that takes no time has ended.
		openSource: (from) => (typeof from === 'string' ? sourceOf(read(from)) : files.openSource(from)),
	};
}

function sourceOf(bytes: Uint8Array): Source {
	const chunks = bytes.length === 0 ? [] : [bytes];
	return { read: async () => chunks.shift(), close() {} };
}
