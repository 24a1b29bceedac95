import { backend, run } from '@polyspawn/native';

export const capture = async (file, args) => {
	const { stdout } = await run(file, args);
	if (backend.name !== 'native') throw new Error(`The backend is ${backend.name}.`);
	return stdout;
};

export const lines = (file, args) => run(file, args);

export const pipe = async (source, destination) =>
	(await run(...source, { buffer: false }).pipe(...destination)).stdout;
