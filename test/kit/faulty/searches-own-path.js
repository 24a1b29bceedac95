// Bun has looked a program up on another PATH than the child's.
import { existsSync } from 'node:fs';
import { plant } from './plant.js';

const find = (name) =>
	process.env.PATH.split(':')
		.map((folder) => `${folder}/${name}`)
		.find(existsSync);

export const backend = plant({ request: (request) => ({ ...request, file: find(request.file) ?? request.file }) });
