// Only stdout is kept as bytes.
import { plant } from './plant.js';

export const backend = plant({
	source: (source, descriptor) => ({
		read: () => source.read().then((chunk) => (chunk && descriptor === 2 ? Buffer.from(chunk.toString()) : chunk)),
		close: () => source.close(),
	}),
});
