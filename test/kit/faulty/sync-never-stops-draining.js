import { plant } from './plant.js';

export const backend = plant({ syncRequest: (original) => ({ ...original, drainTimeout: undefined }) });
