// An ignored slot is closed, not given the null device.
import { plant, preceding } from './plant.js';

const close = preceding('exec 2>&-');

export const backend = plant({ request: (request) => (request.stdio[2].type === 'ignore' ? close(request) : request) });
