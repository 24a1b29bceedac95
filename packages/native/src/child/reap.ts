import { toUsage } from '@polyspawn/compat';
import type { ExitStatus } from '@polyspawn/core';
import { WNOHANG } from '../system/constants.ts';
import { systemError } from '../system/errors.ts';
import { libc } from '../system/libc.ts';

const LOST = 'Its exit status is lost: this process ignores SIGCHLD, or other code in it waits for any child.';

const status = new Int32Array(1);
/** An `rusage`: user and system time, each as seconds and microseconds, then the peak in KiB, and 13 more fields. */
const used = new BigInt64Array(18);
const field = (index: number): number => Number(used[index]);

/** How a child ended, or why that cannot be known, or `undefined` while it runs. It never blocks. */
export function reap(pid: number, inheritedPeak: number): ExitStatus | Error | undefined {
	const found = libc.wait4(pid, status, WNOHANG, used);
	if (found === 0) return undefined;
	if (found === -1) return Object.assign(systemError('wait4'), { hint: LOST });
	const usage = toUsage(field(0) * 1e6 + field(1), field(2) * 1e6 + field(3), field(4) * 1024, inheritedPeak);
	const word = status[0] as number;
	const signal = word & 0x7f;
	return signal === 0 ? { code: (word >> 8) & 0xff, usage } : { signal, usage };
}
