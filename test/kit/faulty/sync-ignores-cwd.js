// As an early `spawnSync` of Node did.
import { plant } from './plant.js';

export const backend = plant({ syncRequest: (request) => ({ ...request, cwd: undefined }) });
