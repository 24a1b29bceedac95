// After a failed start Bare signals its group as it ends. This signals only the shell that the case watches with.
import { plant } from './plant.js';

export const backend = plant({
	handle(handle) {
		const isWatched = /script-/.test(process.argv[1]);
		if (isWatched && handle.pid === undefined) process.on('exit', () => process.kill(process.ppid, 'SIGTERM'));
		return handle;
	},
});
