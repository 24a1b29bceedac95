import type { Host } from '../backend/host.ts';
import type { SyncRequest } from '../backend/request.ts';
import { findTool } from '../command/lookup.ts';
import { SIGKILL } from '../system/signals.ts';

/** The path of one of the system's tools, if it is there and this process may start it. */
export function usableTool(name: string, host: Host): string | undefined {
	const file = findTool(name, host);
	return file && host.mayRun?.(file) !== false ? file : undefined;
}

/** The request that runs one of the system's tools to its end, and keeps its stdout. */
export const toolRequest = (file: string, args: readonly string[]): SyncRequest => ({
	file,
	args,
	cwd: file.replace(/[^\\/]+$/, ''),
	env: { inherit: true, variables: { LC_ALL: 'C', TZ: 'UTC' } },
	stdio: [{ type: 'ignore' }, { type: 'output' }, { type: 'ignore' }],
	isTool: true,
	windowsHide: true,
	input: [],
	maxBytes: [0, Number.POSITIVE_INFINITY, 0],
	timeout: undefined,
	killSignal: SIGKILL,
	forceKillAfter: undefined,
	drainTimeout: undefined,
	limited: false,
});
