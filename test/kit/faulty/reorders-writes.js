import { plant } from './plant.js';

export const backend = plant({
	sink(sink) {
		const chunks = [];
		return {
			write: (chunk) => void chunks.unshift(chunk),
			async end() {
				for (const chunk of chunks) await sink.write(chunk);
				await sink.end();
			},
			close: () => sink.close(),
		};
	},
});
