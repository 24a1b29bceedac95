import type { ExitStatus } from '@polyspawn/core';
import { isAtLeast } from '../version.ts';
import { toStatus } from './status.ts';
import { inheritedPeak, toUsage } from './usage.ts';

/** What Bun says that a process used. The times are in microseconds. */
export interface BunUsage {
	readonly cpuTime: { readonly user: bigint | number; readonly system: bigint | number };
	readonly maxRSS: number;
}

interface Ended {
	readonly exitCode: number | null;
	readonly signalCode?: string | number | null;
}

let peakUnit: number | undefined;

/** `inheritedPeak`, which the first releases of Bun 1.2 cannot tell. */
export const bunPeak = (): number | undefined =>
	typeof process.resourceUsage === 'function' ? inheritedPeak() : undefined;

/** How a process of Bun's ended, and what it used. It is here because the supervisor's thread needs it too. */
export function bunStatus({ exitCode, signalCode }: Ended, used: BunUsage | undefined, peak = bunPeak()): ExitStatus {
	const status = toStatus(exitCode, signalCode);
	if (!used || peak === undefined) return status;
	const { user, system } = used.cpuTime;
	// Before 1.4, Bun passes on the system's figure, which only macOS gives in bytes.
	peakUnit ??= process.platform === 'darwin' || isAtLeast(process.versions.bun as string, '1.4') ? 1 : 1024;
	return { ...status, usage: toUsage(Number(user), Number(system), used.maxRSS * peakUnit, peak) };
}
