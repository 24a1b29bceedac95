import { wholeEnvironment } from '@polyspawn/compat';
import type { EnvironmentChanges } from '@polyspawn/core';

/** The child's environment as C takes it, and its PATH. */
export interface Environment {
	readonly variables: readonly (string | null)[] | bigint;
	readonly path: string | undefined;
}

/** What the child gets: `process.env` as the caller sees it, with these changes. */
export function environmentFor(changes: EnvironmentChanges | undefined): Environment {
	const whole = changes ? wholeEnvironment(changes) : process.env;
	const variables: (string | null)[] = [];
	for (const name in whole) {
		const value = whole[name];
		if (value !== undefined) variables.push(`${name}=${value}`);
	}
	variables.push(null);
	return { variables, path: whole.PATH };
}
