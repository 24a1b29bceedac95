import * as polyspawn from 'polyspawn';
import * as execa from 'polyspawn/execa';
import { createExecaFunctions } from '../core.ts';

/** What a test runner's module mock returns, for code that imports Polyspawn. */
export interface ModuleMocks {
	/** All that `polyspawn` exports, on this backend. */
	readonly api: polyspawn.Api & Pick<typeof polyspawn, 'backend' | 'createApi' | 'ProcessError' | 'UnsupportedError'>;
	/** All that `polyspawn/execa` exports, on this backend. */
	readonly execa: typeof execa;
}

/** The error classes stay the real ones, so `instanceof` holds whichever module it was taken from. */
export function createModuleMocks(backend: polyspawn.ProcessBackend): ModuleMocks {
	return {
		api: { ...namedExports(polyspawn), ...polyspawn.createApi(backend), backend },
		execa: { ...namedExports(execa), ...createExecaFunctions(polyspawn.createApi, backend, execa) },
	};
}

function namedExports<Module extends object>(module: Module): Module {
	return Object.fromEntries(Object.entries(module).filter(([name]) => name !== 'default')) as Module;
}
