// Node and Bare both drain, at the exit, the pipes that nobody is reading.
import { plant } from './plant.js';

export const backend = plant({
	handle(handle) {
		handle.exited.then(() => handle.stdio[2].source.read());
		return handle;
	},
});
