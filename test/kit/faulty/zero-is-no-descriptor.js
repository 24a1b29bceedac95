// `bare-subprocess` takes descriptor 0 for no value.
import { plant } from './plant.js';

export const backend = plant({
	request: (request) => ({
		...request,
		stdio: request.stdio.map((slot) => (slot.descriptor === 0 ? { type: 'ignore' } : slot)),
	}),
});
