// Denies itself pidfd_open with a seccomp filter, as an old kernel or a sandbox would.
import { constants } from 'node:os';
import koffi from 'koffi';
import { run, runSync } from '../../dist/index.js';
import { answer, listChildren } from './process.js';

const [PR_SET_SECCOMP, PR_SET_NO_NEW_PRIVS, FILTER_MODE, PIDFD_OPEN] = [22, 38, 2, 434];
const libc = koffi.load(null);
const prctl = libc.func('int prctl(int, long, void *, long, long)');

// Each instruction is an opcode with its two jumps, then a constant.
const program = new Uint32Array(
	[
		[0x20, 0], // Load the call's number.
		[0x15 | (1 << 24), PIDFD_OPEN], // Skip one if it is another.
		[0x06, 0x50000 | constants.errno[process.argv[2]]], // Fail.
		[0x06, 0x7fff0000], // Allow.
	].flat(),
);
const instructions = koffi.alloc('uint32_t', program.length);
koffi.encode(instructions, 'uint32_t', [...program], program.length);
prctl(PR_SET_NO_NEW_PRIVS, 1, null, 0, 0);
prctl(PR_SET_SECCOMP, FILTER_MODE, new BigUint64Array([4n, koffi.address(instructions)]), 0, 0);

answer({
	opened: libc.func('int syscall(long, long, long)')(PIDFD_OPEN, process.pid, 0),
	code: (await run('sh', ['-c', 'sleep 0.1; exit 3'], { stdio: 'ignore', reject: false })).exitCode,
	sync: runSync('sh', ['-c', 'sleep 0.1; exit 4'], { stdio: 'ignore', reject: false }).exitCode,
	timedOut: (await run('sleep', ['600'], { timeout: 10, reject: false })).timedOut,
	children: listChildren(),
});
