import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const source = new URL('../src/', import.meta.url);

/** The other folders whose code, as opposed to types, a folder imports. */
function dependenciesOf(folder: string): Set<string> {
	const texts = readdirSync(new URL(folder, source)).map((file) =>
		readFileSync(new URL(`${folder}/${file}`, source), 'utf8'),
	);
	return new Set(Array.from(texts.join('\n').matchAll(/^import \{[^}]*\} from '\.\.\/(\w+)\//gm), (match) => match[1]));
}

test('no folder depends on itself through others', () => {
	const cleared = new Set<string>();
	const visit = (folder: string, path: string[]): void => {
		assert.not.ok(path.includes(folder), [...path, folder].join(' imports '));
		if (!cleared.has(folder)) for (const next of dependenciesOf(folder)) visit(next, [...path, folder]);
		cleared.add(folder);
	};
	visit('api', []);

	const folders = readdirSync(source).filter((name) => !name.endsWith('.ts') && name !== 'types');
	assert.equal([...cleared].sort(), folders.sort());
});

test('no file depends on itself through others, even for a type', () => {
	const cleared = new Set<string>();
	const visit = (file: URL, path: string[]): void => {
		const name = file.href.slice(source.href.length);
		assert.not.ok(path.includes(name), [...path, name].join(' imports '));
		// The public types describe one recursive API.
		if (cleared.has(name) || name.startsWith('types/')) return;
		for (const [, next] of readFileSync(file, 'utf8').matchAll(/ from '(\.[^']+)'/g))
			visit(new URL(next, file), [...path, name]);
		cleared.add(name);
	};
	visit(new URL('index.ts', source), []);
	assert.ok(cleared.has('termination/ending.ts'));
});

test.run();
