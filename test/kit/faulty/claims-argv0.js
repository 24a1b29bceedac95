import { plant } from './plant.js';

export const backend = plant({
	capabilities: { argv0: true },
	request: (request) => ({ ...request, argv0: undefined }),
});
