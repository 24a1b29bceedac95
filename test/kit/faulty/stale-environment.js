// Bun's synchronous calls have used the environment that it started with.
import { plant } from './plant.js';

const env = { inherit: false, variables: { ...process.env } };

export const backend = plant({ syncRequest: (request) => ({ ...request, env: request.env ?? env }) });
