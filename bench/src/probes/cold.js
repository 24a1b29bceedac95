// Times one contender's import, and with `runs` its first command too, in a process that has done nothing else.
import { load } from './contenders.js';
import { answer, task } from './task.js';

const start = performance.now();
const { capture } = await load(task.contender);
const output = task.runs ? await capture('echo', ['hello']) : undefined;
const milliseconds = performance.now() - start;

if (task.runs && output.trimEnd() !== 'hello') throw new Error(`${task.contender} gave ${JSON.stringify(output)}.`);
answer(milliseconds);
