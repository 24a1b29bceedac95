import { backend, type ProcessBackend, type ProcessHandle, type Source } from 'polyspawn';
import { ignore } from './errors.ts';
import { isWindows } from './host.ts';

const SIGPIPE = 13;

/**
 * This runtime's backend, with pipes that break as a shell's do. Most runtimes' pipes are sockets, and closing one that
 * has unread bytes gives the writer an error instead of the signal: `yes | head` would complain of a reset connection.
 */
export const shellBackend: ProcessBackend =
	isWindows || backend.capabilities.realPipes
		? backend
		: { ...backend, spawn: (request) => breakPipes(backend.spawn(request)) };

function breakPipes(handle: ProcessHandle): ProcessHandle {
	let isRunning = true;
	handle.exited.catch(ignore).then(() => {
		isRunning = false;
	});
	const source = handle.stdio[1]?.source;
	if (source) onEarlyClose(source, () => isRunning && handle.kill(SIGPIPE));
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
