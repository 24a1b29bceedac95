// A descriptor is passed on by opening its path again, so it has its own place in the file.
import { plant, preceding } from './plant.js';

const reopen = preceding('exec 2>>/dev/stderr');

export const backend = plant({
	request: (request) => (request.stdio[2].type === 'inherit' ? reopen(request) : request),
});
