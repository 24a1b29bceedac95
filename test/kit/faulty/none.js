import { plant } from './plant.js';

export const backend = plant({});
