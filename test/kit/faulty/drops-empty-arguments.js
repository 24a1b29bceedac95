// As Bun 1.1 did.
import { plant } from './plant.js';

export const backend = plant({ request: (request) => ({ ...request, args: request.args.filter(Boolean) }) });
