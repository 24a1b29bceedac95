import { plant } from './plant.js';

export const backend = plant({ handle: (handle) => ({ ...handle, kill: () => handle.kill(15) }) });
