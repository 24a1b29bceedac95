// Children of Bun and of D's library have inherited the signal mask.
import { plant } from './plant.js';

export const backend = plant({
	request: ({ file, args, ...rest }) => ({ ...rest, file: 'env', args: ['--block-signal=USR1', file, ...args] }),
});
