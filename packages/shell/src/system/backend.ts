import { backend, type ProcessBackend, type ProcessHandle, type Source } from 'polyspawn';
import { Descendants } from '../core.ts';
import { isWindows } from './host.ts';

const SIGPIPE = 13;

/** The programs that were started on `shellBackend` and have not exited, by pid. */
export const runningPrograms = new Map<number | undefined, ProcessHandle>();

/** This runtime's backend, watched for the two things that a shell needs and a run does not tell. */
export const shellBackend: ProcessBackend = { ...backend, spawn: (request) => watch(backend.spawn(request)) };

function watch(handle: ProcessHandle): ProcessHandle {
	const { pid } = handle;
	if (pid === undefined) return handle;
	runningPrograms.set(pid, handle);
	const forget = (): boolean => runningPrograms.delete(pid);
	handle.exited.then(forget, forget);
	const source = handle.stdio[1]?.source;
	// Most runtimes' pipes are sockets, and closing one that has unread bytes gives the writer an error instead of the
	// signal: `yes | head` would complain of a reset connection.
	if (source && !isWindows && !backend.capabilities.realPipes) {
		// In a program that has children, the writer may be one of those, and the program has to live to report on it.
		const isWriter = (): boolean =>
			runningPrograms.get(pid) === handle && new Descendants(backend).find(pid).length === 0;
		onEarlyClose(source, () => isWriter() && handle.kill(SIGPIPE));
	}
	return handle;
}

/** Calls `listener` just before a source is closed on a writer that has not finished. */
function onEarlyClose(source: Source, listener: () => void): void {
	let isOpen = true;
	for (const method of ['read', 'borrow'] as const) {
		const read = source[method]?.bind(source);
		if (!read) continue;
		source[method] = async () => {
			const chunk = await read();
			isOpen &&= chunk !== undefined;
			return chunk;
		};
	}
	const close = source.close.bind(source);
	source.close = (error) => {
		if (isOpen) listener();
		isOpen = false;
		return close(error);
	};
}
