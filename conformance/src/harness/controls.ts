/** What some cases do to the process that they run in, and a `Host` has no call for. */
export interface Controls {
	/** Ends this process at once, as an application would. */
	exit?(code: number): void;
	/** Changes this process's directory. */
	chdir?(path: string): void;
	/** Sets a variable of this process. `undefined` removes it. */
	setEnv?(name: string, value: string | undefined): void;
}

/** The controls that the backend's module exports, and for the rest those of a global `process`, where it has them. */
export function completeControls(given: Controls = {}): Controls {
	const own: Partial<NodeJS.Process> = typeof process === 'undefined' ? {} : process;
	const setEnv = (name: string, value: string | undefined): void => {
		if (value === undefined) delete process.env[name];
		else process.env[name] = value;
	};
	return {
		...(own.exit && { exit: (code) => process.exit(code) }),
		...(own.chdir && { chdir: (path) => process.chdir(path) }),
		...(own.env && { setEnv }),
		...given,
	};
}
