// A file of the runtime's own is opened without close-on-exec.
import { plant, preceding } from './plant.js';

export const backend = plant({ syncRequest: preceding('exec 7</dev/null') });
