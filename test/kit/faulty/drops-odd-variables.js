// Going through dash does this to names that are not identifiers.
import { plant } from './plant.js';

export const backend = plant({
	request: ({ env, ...rest }) => {
		const kept = Object.entries(env?.variables ?? {}).filter(([name]) => /^[a-z_]\w*$/i.test(name));
		return { ...rest, env: env && { ...env, variables: Object.fromEntries(kept) } };
	},
});
