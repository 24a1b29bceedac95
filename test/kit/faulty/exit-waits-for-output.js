import { plant } from './plant.js';

export const backend = plant({
	handle(handle) {
		const waitForEnd = async (status) => {
			while ((await handle.stdio[2]?.source.read()) !== undefined);
			return status;
		};
		return { ...handle, exited: handle.exited.then(waitForEnd) };
	},
});
