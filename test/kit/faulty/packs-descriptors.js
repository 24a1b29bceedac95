import { plant } from './plant.js';

// As in Bun 1.2.0: an ignored slot above 2 takes no number, so those after it move down.
const syncRequest = (original) => ({
	...original,
	stdio: original.stdio.filter(({ type }, descriptor) => descriptor < 3 || type !== 'ignore'),
});

export const backend = plant({ syncRequest });
