import path from 'node:path';
import { kindOf } from '../files/entries.ts';
import { createReport, type SpecError, type SpecReport, type SpecResult, type StepResult } from '../reports/report.ts';
import { messageOf } from '../text/show.ts';
import { checkKeys } from '../text/unknown-keys.ts';
import { findDirectories, findSpecFiles, labelOf } from './discover.ts';
import type { Spec, SpecConfig } from './format.ts';
import { acceptConfig, acceptSpec } from './load/accept.ts';
import { loadSpecs } from './load/file.ts';
import { type Document, readJson } from './load/json.ts';
import { runMatrix } from './run/spec.ts';

const DEFAULT_CONFIG = 'clvr.config.json';
const CONFIG_KEYS = ['parentDir', 'directoryFilter', 'testPattern', 'testFilter', 'runAsync', 'timeout'];
const OWN_KEYS = ['specs', 'cwd', 'config', 'onSpec', 'onStep'];

/** The options of `runSpecs()`. Those that the config file has too override it. */
export interface RunSpecsOptions extends SpecConfig {
	/** Specs as objects, spec files, or folders to search. By default, `cwd` is searched. */
	readonly specs?: readonly (Spec | string)[];
	/** The folder that every relative path starts from. By default, the current one. */
	readonly cwd?: string;
	/** The config file, which has to exist, or `false` for none. By default `clvr.config.json`, if it is there. */
	readonly config?: string | false;
	/** Called when a spec starts. */
	onSpec?(spec: Pick<SpecResult, 'name' | 'file'>): void;
	/** Called as soon as a step has ended, or has been skipped. */
	onStep?(step: StepResult): void;
}

/**
 * Runs specs, one after the other, as the `polyspawn-test` command does. It prints nothing and never exits the process.
 * Failed steps, bad files and finding no specs are all in the report: check its `ok`.
 */
export async function runSpecs(options: RunSpecsOptions = {}): Promise<SpecReport> {
	checkKeys('The options of runSpecs()', options, [...OWN_KEYS, ...CONFIG_KEYS]);
	const { specs, cwd: folder = '.', config: configFile, onSpec, onStep = () => {}, ...overrides } = options;
	if (specs !== undefined && !Array.isArray(specs)) throw new TypeError('The "specs" of runSpecs() must be an array.');
	const cwd = path.resolve(folder);
	const results: SpecResult[] = [];
	const errors: SpecError[] = [];

	const noting = async <Value>(file: string | undefined, action: () => Promise<Value>) => {
		try {
			return await action();
		} catch (error) {
			return void errors.push({ ...(file && { file }), message: messageOf(error) });
		}
	};

	await noting(undefined, async () => {
		const config = { ...readConfig(cwd, configFile), ...acceptOverrides(overrides) };
		const run = (document: Document, file?: string) =>
			noting(file, async () => {
				const spec = acceptSpec(document);
				const directories = findDirectories(cwd, config, spec);
				const heading = { name: spec.name || file || 'spec', ...(file && { file }) };
				onSpec?.(heading);
				const steps = await runMatrix(spec, directories, config, onStep);
				results.push({ ...heading, steps });
				return steps;
			});

		for (const source of findSources(cwd, config, specs)) {
			if (typeof source === 'string') {
				const file = labelOf(cwd, source);
				await noting(file, () => loadSpecs(source, file, (document) => run(document, file)));
			} else {
				await run(source);
			}
		}
	});
	return createReport(results, errors);
}

/** What to run, in the order given: the path of each file, once, and a document for each object. */
function findSources(
	cwd: string,
	config: SpecConfig,
	specs: readonly (Spec | string)[] = ['.'],
): Set<string | Document> {
	if (specs.length === 0) throw new Error('Found no specs: the list is empty.');
	const names = specs.filter((spec) => typeof spec === 'string');
	const files = names.length === 0 ? undefined : findSpecFiles(cwd, config, names);
	const sources = specs.flatMap<string | Document>((spec, index) =>
		typeof spec === 'string' ? (files?.get(spec) ?? []) : { value: spec, locate: () => `specs[${index}]` },
	);
	return new Set(sources);
}

function readConfig(cwd: string, name: string | false | undefined): SpecConfig {
	if (name === false) return {};
	const file = path.resolve(cwd, name ?? DEFAULT_CONFIG);
	if (kindOf(file) === 'file') return acceptConfig(readJson(file, labelOf(cwd, file)));
	if (name === undefined) return {};
	throw new Error(`${name}: no such config file.`);
}

function acceptOverrides(overrides: SpecConfig): SpecConfig {
	const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
	return acceptConfig({ value: Object.fromEntries(given), locate: () => 'options' });
}
