import { plant } from './plant.js';

export const backend = plant({
	handle: (handle) => ({ ...handle, exited: handle.exited.then(({ code }) => ({ code: code ?? 143 })) }),
});
