// A library emits declarations for what it exports, so each inferred type has to be one that the compiler can write out.

import { $, type Options, observe, raw, run, runAll, runScript, runSync } from 'polyspawn';

export const instance = run({ lines: true })({ timeout: 1 });
export const syncInstance = runSync({ reject: false });
export const script = $({ verbose: 'short' });
export const syncScript = script.sync;
export const scriptRunner = runScript({ lines: true });
export const subprocess = instance`a`;
export const { stdin, stdout, stdio, sendMessage } = scriptRunner`a.js`;
export const pipeline = subprocess.pipe`b`;
export const joined = subprocess.pipe(run`b`);
export const result = await subprocess;
export const settled = syncInstance`a`;
export const results = runAll(['a']);
export const observable = observe('a');
export const glob = raw('*');
export const start = async (file: string) => await run(file, { reject: false });
export const withDefaults = (options: Options) => ({ timeout: 1, ...options });
export const success = settled.failed ? undefined : settled;
export const failure = settled.failed ? settled : undefined;

export const piping = run`a`.pipe({ from: 'stderr' });
export const tagged = Object.assign(run`a`, { tag: 1 });
export const extended = Object.assign(run({}), { tag: 1 });
export const outputOf = async <const O extends Options>(options: O) => (await run('a', [], options)).stdout;
export const partsOf = async <const O extends Options>(options: O) => {
	const subprocess = run('a', [], options);
	const { all, stdio, ipcOutput } = await subprocess;
	return { all, stdio, ipcOutput, stream: subprocess.stdout, lines: subprocess.iterable() };
};
