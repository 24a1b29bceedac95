import { plant } from './plant.js';

export const backend = plant({
	source(source) {
		let held;
		return {
			async read() {
				const chunk = held ?? (await source.read());
				held = await source.read();
				return held === undefined ? undefined : chunk;
			},
			close: () => source.close(),
		};
	},
});
