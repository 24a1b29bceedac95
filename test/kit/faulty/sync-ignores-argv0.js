import { plant } from './plant.js';

export const backend = plant({ syncRequest: ({ argv0, ...rest }) => rest });
