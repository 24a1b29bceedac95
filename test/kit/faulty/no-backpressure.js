import { plant } from './plant.js';

export const backend = plant({
	source(source) {
		const readAhead = async () => {
			const chunk = await source.read();
			return { chunk, rest: chunk && readAhead() };
		};
		let next = readAhead();
		return {
			async read() {
				const { chunk, rest } = await next;
				next = rest ?? next;
				return chunk;
			},
			close: () => source.close(),
		};
	},
});
