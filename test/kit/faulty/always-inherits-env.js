import { plant } from './plant.js';

export const backend = plant({
	request: (request) => ({ ...request, env: request.env && { ...request.env, inherit: true } }),
});
