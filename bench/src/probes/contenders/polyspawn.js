import { run, runSync } from 'polyspawn';

export const capture = async (file, args) => (await run(file, args)).stdout;
export const captureSync = (file, args) => runSync(file, args).stdout;

export const lines = (file, args) => run(file, args);

export const pipe = async (source, destination) =>
	(await run(...source, { buffer: false }).pipe(...destination)).stdout;
