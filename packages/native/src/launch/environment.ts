import { wholeEnvironment } from '@polyspawn/compat';
import type { EnvironmentChanges } from '@polyspawn/core';
import { ownEnvironment } from './own-environment.ts';

const COVERAGE = 'NODE_V8_COVERAGE';

/** The child's environment as C takes it, and its PATH. */
export interface Environment {
	readonly variables: readonly (string | null)[] | bigint;
	readonly path: string | undefined;
}

/** What the child gets: `process.env` as the caller sees it, with these changes. */
export function environmentFor(changes: EnvironmentChanges | undefined): Environment {
	const whole = changes ? wholeEnvironment(changes) : process.env;
	// Node takes the names that `for…in` gives. On `process.env` itself that takes twice as long as `Object.keys`.
	const inherited: string[] = [];
	for (const name in Object.getPrototypeOf(whole)) if (!Object.hasOwn(whole, name)) inherited.push(name);
	const own = changes || inherited.length > 0 ? undefined : ownEnvironment();
	if (own) return { variables: own, path: whole.PATH };

	const variables: (string | null)[] = [];
	for (const name of [...Object.keys(whole), ...inherited]) {
		const value = whole[name];
		if (value !== undefined) variables.push(`${name}=${value}`);
	}
	// Node passes this on to a child that inherits nothing else, so that its coverage is counted.
	const coverage = changes?.inherit === false && !(COVERAGE in changes.variables) && process.env[COVERAGE];
	if (coverage) variables.push(`${COVERAGE}=${coverage}`);
	variables.push(null);
	return { variables, path: whole.PATH };
}
