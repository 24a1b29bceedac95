// Node's `spawnSync` sends one signal, and then waits for ever.
import { plant } from './plant.js';

export const backend = plant({ syncRequest: (request) => ({ ...request, forceKillAfter: undefined }) });
