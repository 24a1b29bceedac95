// The status names the signal that was sent, as libuv's does on Windows.
import { plant } from './plant.js';

export const backend = plant({
	handle(handle) {
		let sent;
		const kill = (signal) => {
			sent = signal;
			return handle.kill(signal);
		};
		return { ...handle, kill, exited: handle.exited.then((status) => (sent ? { signal: sent } : status)) };
	},
});
