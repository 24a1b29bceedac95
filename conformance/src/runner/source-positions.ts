import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { extensionOf, type ModuleFormat } from '../protocol.ts';

const bundleFrame = /^\s+at .*(?:suite\.[cm]js|worker\.cjs):(\d+):(\d+)\)?$/;
const ownCode = /[\\/](uvu|src[\\/]harness)[\\/]/;

/** Builds a function that points a failure's stack at the sources: the bundle is gone by the time anyone reads it. */
export function createStackMapper(root: string, format: ModuleFormat): (reason: string) => string {
	let map: SourceMap | undefined;

	function mapLine(text: string): string[] {
		const [, line, column] = bundleFrame.exec(text) ?? [];
		if (line === undefined) return [text];

		map ??= new SourceMap(JSON.parse(readFileSync(join(root, `suite.${extensionOf(format)}.map`), 'utf8')));
		const entry = map.findEntry(Number(line) - 1, Number(column) - 1);
		if (!('originalSource' in entry) || ownCode.test(entry.originalSource)) return [];
		const path = resolve(root, decodeURIComponent(entry.originalSource));
		return [`  at ${relative('', path)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`];
	}

	return (reason) => reason.split('\n').flatMap(mapLine).join('\n');
}
