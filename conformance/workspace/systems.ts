// Runs the ending and lookup topics in small systems: `tsx systems.ts [system...] [runtime...] [options]`.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findRuntimes } from '../../scripts/runtimes.js';
import { parseArguments } from '../src/cli/arguments.ts';
import { runCommand } from '../src/cli/lifecycle.ts';
import { SetupError } from '../src/runner/setup-error.ts';
import { buildSystem, SYSTEMS } from './small-systems.ts';
import { runTrials, type Trial } from './trials.ts';

const ADAPTERS = ['node', 'deno', 'bun'];
const ownCases = fileURLToPath(new URL('system-cases', import.meta.url));

await runCommand(async (signal) => {
	const { topics: words, filter, timeout, jobs, verbose } = parseArguments(process.argv.slice(2));
	const known = [...Object.keys(SYSTEMS), ...ADAPTERS];
	const unknown = words.find((word) => !known.includes(word));
	if (unknown) throw new SetupError(`"${unknown}" is none of ${known.join(', ')}.`);
	const chosen = (names: string[]): string[] =>
		names.some((name) => words.includes(name)) ? names.filter((name) => words.includes(name)) : names;

	const folder = mkdtempSync(join(tmpdir(), 'polyspawn-systems-'));
	try {
		// A runtime may be installed in one of the folders that get replaced.
		const runtimes = findRuntimes().filter(({ name }) => chosen(ADAPTERS).includes(name));
		for (const { name, file } of runtimes) if (file) copyFileSync(file, join(folder, name));

		const trials = Object.entries(SYSTEMS).flatMap(([systemName, system]): Trial[] => {
			if (!chosen(Object.keys(SYSTEMS)).includes(systemName)) return [];
			mkdirSync(join(folder, systemName));
			const inside = buildSystem(system, join(folder, systemName));
			const selections = [{ topics: system.topics }, { topics: system.ownTopics ?? [], cases: ownCases }];
			return runtimes.flatMap(({ name: adapter, file, args }) => {
				const canStart = file !== undefined && system.adapters?.includes(adapter) !== false;
				const runtime = canStart ? [...inside, join(folder, adapter), ...args] : undefined;
				const trial = { label: `${systemName}, ${adapter}`, adapter, runtime, filter, timeout, jobs, signal };
				return selections.flatMap((selection) => (selection.topics.length > 0 ? { ...trial, ...selection } : []));
			});
		});
		return await runTrials('system', trials, verbose);
	} finally {
		rmSync(folder, { recursive: true, force: true });
	}
});
