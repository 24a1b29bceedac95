// Not a fault: it says what it lacks.
import { plant } from './plant.js';

const none = { timeout: undefined, drainTimeout: undefined, limited: false };

export const backend = plant({
	capabilities: { syncIgnoresLimits: true },
	syncRequest: (request) => ({ ...request, ...none, maxBytes: request.maxBytes.map(() => 1e8) }),
});
