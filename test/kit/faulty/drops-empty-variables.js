// An empty value is taken for none.
import { plant } from './plant.js';

const withoutEmpty = (variables) => Object.fromEntries(Object.entries(variables).filter(([, value]) => value !== ''));

export const backend = plant({
	request: ({ env, ...rest }) => ({ ...rest, env: env && { ...env, variables: withoutEmpty(env.variables) } }),
});
