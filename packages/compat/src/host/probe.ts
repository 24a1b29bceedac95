import { builtin } from '../load.ts';
import type { Probe } from './situation.ts';

/** The probe on Node's APIs. */
export const nodeProbe: Probe = {
	isWorker: () => !builtin('node:worker_threads').isMainThread,
	isTerminal: (descriptor) => builtin('node:tty').isatty(descriptor),
	readOwn(name) {
		try {
			return builtin('node:fs').readFileSync(`/proc/self/${name}`, 'latin1');
		} catch {
			return undefined;
		}
	},
};
