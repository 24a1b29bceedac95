import { plant } from './plant.js';

const cut = ([name, value]) => [name, value?.split('\n')[0]];
const request = ({ env, ...rest }) => ({
	...rest,
	env: env && { ...env, variables: Object.fromEntries(Object.entries(env.variables).map(cut)) },
});

export const backend = plant({ request, syncRequest: request });
