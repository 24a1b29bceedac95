import { wholeEnvironment } from '@polyspawn/compat';
import type { EnvironmentChanges } from '@polyspawn/core';

const COVERAGE = 'NODE_V8_COVERAGE';

/** The child's environment as C takes it, and its PATH. */
export interface Environment {
	readonly variables: readonly (string | null)[];
	readonly path: string | undefined;
}

/** What the child gets: `process.env` as the caller sees it, with these changes. */
export function environmentFor(changes: EnvironmentChanges | undefined): Environment {
	const whole = changes ? wholeEnvironment(changes) : process.env;
	// The names that `for…in` gives, as Node takes them. On `process.env` itself that takes twice as long.
	const names = Object.keys(whole);
	for (const name in Object.getPrototypeOf(whole)) if (!Object.hasOwn(whole, name)) names.push(name);
	const variables: (string | null)[] = [];
	for (const name of names) {
		const value = whole[name];
		if (value !== undefined) variables.push(`${name}=${value}`);
	}
	// Node passes this on to a child that inherits nothing else, so that its coverage is counted.
	const coverage = changes?.inherit === false && !(COVERAGE in changes.variables) && process.env[COVERAGE];
	if (coverage) variables.push(`${COVERAGE}=${coverage}`);
	variables.push(null);
	return { variables, path: whole.PATH };
}
