import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { extensionOf, type ModuleFormat } from '../protocol.ts';

const bundleFrame = /^\s+at .*(?:(suite|scripts)\.[cm]js|worker\.cjs):(\d+):(\d+)\)?$/;
const ownCode = /^entry:|[\\/](uvu|src[\\/]harness)[\\/]/;

/** Builds a function that points a failure's stack at the sources: the bundles are gone by the time anyone reads it. */
export function createStackMapper(root: string, format: ModuleFormat): (reason: string) => string {
	const maps = new Map<string, SourceMap>();

	function mapOf(bundle: string): SourceMap {
		const path = join(root, `${bundle}.${extensionOf(format)}.map`);
		const map = maps.get(bundle) ?? new SourceMap(JSON.parse(readFileSync(path, 'utf8')));
		maps.set(bundle, map);
		return map;
	}

	function mapLine(text: string): string[] {
		const [, bundle = 'suite', line, column] = bundleFrame.exec(text) ?? [];
		if (line === undefined) return [text];

		const entry = mapOf(bundle).findEntry(Number(line) - 1, Number(column) - 1);
		if (!('originalSource' in entry) || ownCode.test(entry.originalSource)) return [];
		const path = resolve(root, decodeURIComponent(entry.originalSource));
		return [`  at ${relative('', path)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`];
	}

	return (reason) => reason.split('\n').flatMap(mapLine).join('\n');
}
