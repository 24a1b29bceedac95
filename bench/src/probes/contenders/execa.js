import { execa } from 'execa';

export const capture = async (file, args) => (await execa(file, args)).stdout;

export const lines = (file, args) => execa(file, args);

export const pipe = async (source, destination) =>
	(await execa(...source, { buffer: false }).pipe(...destination)).stdout;
