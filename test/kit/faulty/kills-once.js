// As the `kill()` of Bare's children does.
import { plant } from './plant.js';

export const backend = plant({
	handle(handle) {
		let wasKilled = false;
		const kill = (signal) => {
			if (!wasKilled) handle.kill(signal);
			wasKilled = true;
			return true;
		};
		return { ...handle, kill };
	},
});
