// It has no `pipe` here, because it cannot pipe without also keeping every byte.
import spawn from 'nano-spawn';

export const capture = async (file, args) => (await spawn(file, args)).stdout;

export const lines = (file, args) => spawn(file, args).stdout;
