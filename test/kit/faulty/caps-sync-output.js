// Bare's `spawnSync` reads into a buffer of 1 MiB.
import { plant } from './plant.js';

export const backend = plant({
	outcome: (outcome) => ({ ...outcome, output: outcome.output.map((bytes) => bytes?.subarray(0, 2 ** 20)) }),
});
