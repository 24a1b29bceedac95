import { plant } from './plant.js';

export const backend = plant({
	request: ({ file, args, ...rest }) => ({ ...rest, file: '/bin/sh', args: ['-c', `exec ${file} ${args.join(' ')}`] }),
});
