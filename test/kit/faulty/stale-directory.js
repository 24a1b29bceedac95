// Bun has started children in a directory whose path it had stored.
import { plant } from './plant.js';

const cwd = process.cwd();

export const backend = plant({ request: (request) => ({ ...request, cwd: request.cwd ?? cwd }) });
