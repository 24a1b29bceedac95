import { fileURLToPath } from 'node:url';
import { findAllRuntimes } from '../../scripts/runtimes.js';
import { type ConformanceOptions, type Report, runConformance } from '../src/index.ts';
import { SetupError } from '../src/runner/setup-error.ts';

/** An adapter's run. There is no report when its runtime is absent, or when `error` kept the suite from starting. */
export interface AdapterRun {
	readonly name: string;
	readonly report?: Report;
	readonly error?: string;
}

/** Each adapter with its runtime. `native` is a second one for Node, and only differs from the first on Linux. */
const adapters = findAllRuntimes().flatMap((runtime) =>
	runtime.name === 'node' && process.platform === 'linux' ? [runtime, { ...runtime, name: 'native' }] : [runtime],
);

/** The names of this repository's adapters. */
export const adapterNames = adapters.map(({ name }) => name);

/** Where an adapter's backend is, and how it is bundled. */
export function sourceOf(name: string): Pick<ConformanceOptions, 'backend' | 'external'> {
	const inPackage = (path: string): string => fileURLToPath(new URL(`../../packages/${name}/${path}`, import.meta.url));
	// Bare's modules hold native addons.
	if (name === 'bare') return { backend: inPackage('test/backend-with-globals.js'), external: ['bare-*'] };
	return { backend: inPackage('src/backend.ts') };
}

/** Runs the suite from source against each of these adapters, on its own runtime. */
export async function runAdapters(
	names: readonly string[],
	optionsFor: (name: string) => Omit<ConformanceOptions, 'backend' | 'runtime'>,
): Promise<AdapterRun[]> {
	const runs: AdapterRun[] = [];
	for (const { name, file, args } of adapters.filter((adapter) => names.includes(adapter.name))) {
		if (file === undefined) {
			runs.push({ name });
			continue;
		}
		const options = optionsFor(name);
		// Cases spend half of their time waiting, except on fibjs.
		const jobs = options.jobs ?? (name === 'fibjs' ? 2 : 4);
		try {
			const report = await runConformance({ ...options, ...sourceOf(name), jobs, runtime: [file, ...args] });
			runs.push({ name, report });
		} catch (error) {
			if (!(error instanceof SetupError)) throw error;
			runs.push({ name, error: error.message });
		}
	}
	return runs;
}
