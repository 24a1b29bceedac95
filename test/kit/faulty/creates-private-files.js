import { closeSync, openSync } from 'node:fs';
import { plant } from './plant.js';

export const backend = plant({
	files: (sound) => ({
		...sound,
		openSink(to, append) {
			if (typeof to === 'string') closeSync(openSync(to, 'a', 0o600));
			return sound.openSink(to, append);
		},
	}),
});
