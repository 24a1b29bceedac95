import type { Host } from '../backend/host.ts';
import type { EnvironmentChanges } from '../backend/request.ts';
import { ifAllowed } from '../system/permission.ts';
import { withVariables } from './environment.ts';

type Variables = EnvironmentChanges['variables'];

/** Thousands of queued commands mostly see the same environment, and then share one copy of it. */
let latest: WeakRef<Variables> | undefined;

/** This process's variables as they are now. Nothing where they may not be read, and so cannot be changed either. */
export function takeSnapshot(host: Host): Variables | undefined {
	const current = ifAllowed(() => host.listEnv?.());
	if (!current) return undefined;
	const known = latest?.deref();
	if (known && differences(known, current).length === 0) return known;
	latest = new WeakRef(current);
	return current;
}

/** `env`, on top of the changes that turn this process's environment back into the snapshot. */
export function restoring(
	snapshot: Variables,
	env: EnvironmentChanges | undefined,
	host: Host,
): EnvironmentChanges | undefined {
	const changed = env?.inherit === false ? [] : differences(snapshot, ifAllowed(() => host.listEnv?.()) ?? snapshot);
	if (changed.length === 0) return env;
	const variables = Object.fromEntries(changed.map((name) => [name, valueIn(snapshot, name)]));
	return withVariables({ inherit: true, variables }, env?.variables ?? {}, host.platform);
}

const valueIn = (variables: Variables, name: string): string | undefined =>
	Object.hasOwn(variables, name) ? variables[name] : undefined;

const differences = (first: Variables, second: Variables): string[] =>
	[...Object.keys(first), ...Object.keys(second)].filter((name) => valueIn(first, name) !== valueIn(second, name));
