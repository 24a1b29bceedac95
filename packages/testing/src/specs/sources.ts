import path from 'node:path';
import { kindOf } from '../files/entries.ts';
import { type Document, readJson } from '../stored/json.ts';
import { findSpecFiles, labelOf } from './discover.ts';
import type { Spec, SpecConfig } from './format.ts';
import { acceptConfig } from './load/accept.ts';

const DEFAULT_CONFIG = 'clvr.config.json';

/** The path of a file, or a spec that was given as an object. */
export type Source = string | Document;

/** What to run, in the order given, and each file once. */
export function findSources(cwd: string, config: SpecConfig, specs: readonly (Spec | string)[] = ['.']): Source[] {
	if (specs.length === 0) throw new Error('Found no specs: the list is empty.');
	const names = specs.filter((spec) => typeof spec === 'string');
	const files = names.length === 0 ? undefined : findSpecFiles(cwd, config, names);
	const sources = specs.flatMap<Source>((spec, index) =>
		typeof spec === 'string' ? (files?.get(spec) ?? []) : { value: spec, locate: () => `specs[${index}]` },
	);
	return [...new Set(sources)];
}

/** The config file, with the options on top. */
export function findConfig(cwd: string, name: string | false | undefined, overrides: SpecConfig): SpecConfig {
	const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
	return { ...readConfig(cwd, name), ...acceptConfig({ value: Object.fromEntries(given), locate: () => 'options' }) };
}

function readConfig(cwd: string, name: string | false | undefined): SpecConfig {
	if (name === false) return {};
	const file = path.resolve(cwd, name ?? DEFAULT_CONFIG);
	if (kindOf(file) === 'file') return acceptConfig(readJson(file, labelOf(cwd, file)));
	if (name === undefined) return {};
	throw new Error(`${name}: no such config file.`);
}
