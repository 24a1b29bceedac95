import type { EnvironmentChanges } from '@polyspawn/core';

/** The child's whole environment, for an API that takes no changes. */
export function wholeEnvironment(env: EnvironmentChanges | undefined): Record<string, string> {
	const whole: Record<string, string> = Object.assign(Object.create(null), env?.inherit === false ? {} : process.env);
	// Windows would keep both `Path` and `PATH`, and use whichever sorts first.
	const spellings =
		process.platform === 'win32' ? new Map(Object.keys(whole).map((name) => [name.toUpperCase(), name])) : undefined;
	for (const [name, value] of Object.entries(env?.variables ?? {})) {
		const key = spellings?.get(name.toUpperCase()) ?? name;
		if (value === undefined) delete whole[key];
		else whole[key] = value;
	}
	return whole;
}
