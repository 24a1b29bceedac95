// The offset and the length of a view are overlooked.
import { plant } from './plant.js';

export const backend = plant({
	syncRequest: (request) => ({
		...request,
		input: request.input.map((bytes) => bytes && new Uint8Array(bytes.buffer)),
	}),
});
