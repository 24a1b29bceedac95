import { plant } from './plant.js';

const request = (original) => ({ ...original, args: original.args.map((word) => word.normalize()) });

export const backend = plant({ request, syncRequest: request });
