import { backend, type ProcessBackend } from 'polyspawn';

const PROCESS_TABLE = '/proc';

/**
 * The backend, blind to the processes that exist already. None of those can descend from a command that is started
 * later, and leaving them out saves reading two files of every process on the machine at each kill.
 */
export function seeingOnlyNewcomers(): ProcessBackend {
	const { host } = backend;
	const older = new Set(listProcessTable());
	// An empty table would be taken for a system that has none.
	older.delete(String(host.pid));
	const list = (folder: string) =>
		host.files.list(folder).filter((name) => folder !== PROCESS_TABLE || !older.has(name));
	return { ...backend, host: { ...host, files: { ...host.files, list } } };
}

function listProcessTable(): string[] {
	try {
		return backend.host.files.list(PROCESS_TABLE);
	} catch {
		return [];
	}
}
