// Uses node:child_process while runs with a terminal, pipes and a channel are under way.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { run } from '../../dist/index.js';
import { answer, LIST_DESCRIPTORS } from './process.js';

const waiting = [{ terminal: true }, { ipc: true }].map((options) =>
	run('sleep', ['600'], { ...options, reject: false }),
);
const descriptors = execFileSync(...LIST_DESCRIPTORS, { encoding: 'utf8' })
	.trim()
	.split('\n');
for (const each of waiting) each.kill();

const exit = (code) => ['sh', ['-c', `exit ${code}`]];
const theirs = [1, 2, 3].map(async (code) => (await once(spawn(...exit(code)), 'close'))[0]);
const ours = [4, 5, 6].map(async (code) => (await run(...exit(code), { reject: false })).exitCode);
answer({ descriptors, theirs: await Promise.all(theirs), ours: await Promise.all(ours) });
