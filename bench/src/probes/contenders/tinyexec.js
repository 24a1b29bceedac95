import { x } from 'tinyexec';

export const capture = async (file, args) => (await x(file, args)).stdout;

export const lines = (file, args) => x(file, args);

export const pipe = async (source, destination) => (await x(...source).pipe(...destination)).stdout;
