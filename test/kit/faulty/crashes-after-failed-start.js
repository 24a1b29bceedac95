import { plant } from './plant.js';

const sound = plant({});

// As on Bare: a start that fails leaves something behind, over which the runtime crashes as it ends.
export const backend = {
	...sound,
	spawnSync(request) {
		try {
			return sound.spawnSync(request);
		} catch (error) {
			process.once('exit', () => process.kill(process.pid, 'SIGKILL'));
			throw error;
		}
	},
};
