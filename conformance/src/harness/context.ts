import { createApi, ProcessError, UnsupportedError } from '@polyspawn/core';
import { abortController } from './abort.ts';
import type { Subject } from './backend-module.ts';
import { createByteTools } from './bytes.ts';
import { has, refuses, rejects, throws } from './expectations.ts';
import { createFolderTools } from './folder.ts';
import { completeCapabilities } from './needs.ts';
import { createProcessTools } from './processes.ts';
import { createProgramTools, type Place } from './programs.ts';
import { collect, delay, waitUntil } from './waiting.ts';

/** All that a case is given: the API, the capabilities and the portable tools. */
export type Context = ReturnType<typeof createContext>;

/** Builds the argument of one case, or of a script that a case started. */
export function createContext({ backend, controls }: Subject, place: Place) {
	const { host } = backend;
	const api = createApi(backend);
	const programs = createProgramTools(host, place);
	const canAskPs = backend.capabilities.sync === true && host.platform !== 'win32';

	return {
		...api,
		createApi,
		ProcessError,
		UnsupportedError,
		backend,
		host,
		controls,
		capabilities: completeCapabilities(backend),
		isWindows: host.platform === 'win32',
		strayDescriptors: place.strayDescriptors,
		...programs,
		...createFolderTools(host, place.folder, (...steps) => api.run(...programs.fixture(...steps))),
		...createProcessTools(host, canAskPs ? (args) => api.runSync('ps', args, { reject: false }).stdout : undefined),
		...createByteTools(host),
		abortController,
		collect,
		delay,
		waitUntil,
		has,
		refuses,
		rejects,
		throws,
		/** Writes a line to this process's stdout before it returns. For scripts. */
		print: (line: unknown): void => host.files.write(1, host.encode(`${line}\n`)),
	};
}
