import { createApi, type ExitStatus, type Host, type ProcessBackend, type SpawnRequest } from '../src/index.ts';
import { host as textHost } from './properties.ts';

export const CMD = 'C:\\Windows\\System32\\cmd.exe';
export const TASKKILL = 'C:\\Windows\\System32\\taskkill.exe';

/** The core on a Windows that holds these files and starts nothing. It records what the backend is asked to do. */
export function windowsWith(contents: Record<string, string>, overrides: Partial<Host> = {}, taskkillCode = 0) {
	const disk = new Map(Object.entries({ [CMD]: 'MZ', ...contents }).map(([path, text]) => [path.toLowerCase(), text]));
	const variables: Record<string, string> = { PATH: 'C:\\bin;"C:\\My Tools"', SYSTEMROOT: 'C:\\Windows', COMSPEC: CMD };
	const requests: SpawnRequest[] = [];
	const signals: number[] = [];
	let exit = (_status: ExitStatus): void => {};
	const stat = (path: string) => {
		if (disk.has(path.toLowerCase())) return { isDirectory: false, isExecutable: true };
		return /^(C:\\work|\\\\server\\share)$/.test(path) ? { isDirectory: true, isExecutable: false } : undefined;
	};
	const read = (path: string) => textHost.encode(disk.get(path.toLowerCase()) as string);
	const backend: ProcessBackend = {
		name: 'windows',
		capabilities: { sync: true, argv0: true },
		host: {
			...textHost,
			platform: 'win32',
			pid: 4,
			cwd: () => 'C:\\work',
			getEnv: (name) => variables[name.toUpperCase()],
			files: { stat, read, list: () => [] } as unknown as Host['files'],
			...overrides,
		},
		spawn(request) {
			requests.push(request);
			const exited = new Promise<ExitStatus>((resolve) => {
				exit = resolve;
			});
			return { pid: 1234, stdio: [], exited, kill: (signal) => signals.push(signal) > 0 };
		},
		spawnSync(request) {
			requests.push(request);
			return { status: { code: request.file === TASKKILL ? taskkillCode : 0 }, output: [] };
		},
	};
	const api = createApi(backend);

	/** The request that a call comes to. */
	const requestFor = (file: string, args: string[] = [], options = {}): SpawnRequest => {
		api.runSync(file, args, options);
		return requests.at(-1) as SpawnRequest;
	};
	return { ...api, requestFor, requests, signals, exit: (status: ExitStatus) => exit(status) };
}
