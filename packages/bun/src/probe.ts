import { nodeProbe, type Probe } from '@polyspawn/compat';
import { bun } from './runtime.ts';

/** What the exit hooks need to know of a Bun process. */
export const probe: Probe = {
	...nodeProbe,
	isWorker: () => !bun().isMainThread,
	askShell(script) {
		try {
			return process.platform === 'win32' ? undefined : `${bun().spawnSync(['/bin/sh', '-c', script], {}).stdout}`;
		} catch {
			return undefined;
		}
	},
	restartsInPlace: () => process.execArgv.includes('--watch'),
};
