import { load } from '../contenders.js';

const { capture } = await load('own API');

export const pipe = (...commands) => capture('sh', ['-c', commands.map((each) => each.flat().join(' ')).join(' | ')]);
