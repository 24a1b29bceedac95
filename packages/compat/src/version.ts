import type { ProcessBackend } from '@polyspawn/core';

/** Whether `version` is `minimum` or later. A pre-release counts as the release that it leads to. */
export function isAtLeast(version: string, minimum: string): boolean {
	const parts = version.split('.').map((part) => Number.parseInt(part, 10));
	const differences = minimum.split('.').map((part, index) => (parts[index] ?? 0) - Number(part));
	return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** Makes a test of whether a feature is there, from the version that brought each. Runs ask often, so it remembers. */
export function featureTest<Feature extends string>(
	since: Readonly<Record<Feature, string>>,
	version: () => string,
): (feature: Feature) => boolean {
	const known: Partial<Record<Feature, boolean>> = {};
	return (feature) => (known[feature] ??= isAtLeast(version(), since[feature]));
}

/** The backend, which says at its first run that the runtime is too old, if it is. It goes on, since much may work. */
export function warningIfOld(backend: ProcessBackend, version: string, minimum: string): ProcessBackend {
	if (isAtLeast(version, minimum)) return backend;
	const { name, spawn, spawnSync } = backend;
	let hasWarned = false;
	const warning =
		<Request, Started>(start: (request: Request) => Started) =>
		(request: Request): Started => {
			if (!hasWarned) {
				const risk = 'Options may be ignored, and processes left running.';
				console.warn(`Polyspawn needs ${name} ${minimum} or later, and this is ${name} ${version}. ${risk}`);
			}
			hasWarned = true;
			return start(request);
		};
	return { ...backend, spawn: warning(spawn), ...(spawnSync && { spawnSync: warning(spawnSync) }) };
}
