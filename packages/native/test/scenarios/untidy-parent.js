// Blocks and ignores signals, and holds a descriptor that survives `exec`, as an addon might.
import koffi from 'koffi';
import { run } from '../../dist/index.js';
import { answer, LIST_DESCRIPTORS } from './process.js';

const [SIG_BLOCK, SIG_IGN, SIGHUP, SIGUSR2, SIGRTMAX] = [0, 1, 1, 12, 64];
const libc = koffi.load(null);
for (const signal of [SIGHUP, SIGRTMAX]) libc.func('long signal(int, long)')(signal, SIG_IGN);
const mask = new Uint32Array(32).fill(1 << (SIGUSR2 - 1), 0, 1);
libc.func('int pthread_sigmask(int, void *, void *)')(SIG_BLOCK, mask, null);
libc.func('int dup(int)')(0);

const status = await run`cat /proc/self/status`.text();
const field = (name) => new RegExp(`^${name}:\\s*(\\w+)`, 'm').exec(status)[1];
answer({ blocked: field('SigBlk'), ignored: field('SigIgn'), descriptors: await run(...LIST_DESCRIPTORS).lines() });
