// Times one workload, with all its contenders in this one process.
import { load } from './contenders.js';
import { answer, collectGarbage, task } from './task.js';
import work from './work.cjs';

const contenders = {};
for (const name of task.contenders) contenders[name] = await load(name);
answer(await work.race(task, contenders, collectGarbage));
