import { plant } from './plant.js';

export const backend = plant({ syncRequest: ({ uid, gid, ...rest }) => rest });
