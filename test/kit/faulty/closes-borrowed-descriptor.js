import { closeSync } from 'node:fs';
import { plant } from './plant.js';

export const backend = plant({
	files: (sound) => ({
		...sound,
		openSink(to, append) {
			const sink = sound.openSink(to, append);
			if (typeof to === 'string') return sink;
			const end = async () => {
				await sink.end();
				closeSync(to);
			};
			return { write: (chunk) => sink.write(chunk), end, close: () => sink.close() };
		},
	}),
});
