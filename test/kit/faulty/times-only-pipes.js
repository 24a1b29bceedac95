import { plant } from './plant.js';

// The timeout is kept by the loop that reads the pipes, and so not at all without one.
const hasPipe = ({ stdio }) => stdio.some(({ type }) => type === 'output');

export const backend = plant({
	syncRequest: (original) => (hasPipe(original) ? original : { ...original, timeout: undefined }),
});
