import { plant } from './plant.js';

export const backend = plant({ request: (request) => ({ ...request, cwd: undefined }) });
