import { plant, preceding } from './plant.js';

export const backend = plant({ request: preceding('umask 0'), syncRequest: preceding('umask 0') });
