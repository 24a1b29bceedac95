// Node's own `null` is passed on.
import { plant } from './plant.js';

export const backend = plant({ outcome: (outcome) => ({ ...outcome, status: { signal: null, ...outcome.status } }) });
