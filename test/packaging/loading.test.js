import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { evaluate, runtimes, testOn } from './setup/runtimes.js';
import { installedProject, tarballs } from './setup/tarballs.js';

const test = suite('loading');
const { node, deno, bun } = runtimes;

for (const runtime of [node, deno, bun]) {
	testOn(test, runtime, 'errors keep their class across ESM, CommonJS and packages', async () => {
		const names = ['polyspawn', `@polyspawn/${runtime.name}`];
		assert.equal(await evaluate(runtime, await installedProject(), 'both-formats.mjs', ...names), {
			copies: 4,
			classNames: ['ProcessError', 'UnsupportedError'],
			ownClass: [true],
			otherClass: [false],
		});
	});

	testOn(test, runtime, 'import gets the ES module', async () => {
		const project = await installedProject();
		writeFileSync(join(project, 'resolve.mjs'), "console.log(JSON.stringify([import.meta.resolve('polyspawn')]))");
		const [url] = await evaluate(runtime, project, 'resolve.mjs');
		assert.match(url, /index\.js$/);
	});
}

for (const name of [...Object.keys(tarballs), 'polyspawn/execa']) {
	// The adapters of the other runtimes do not have to load on Node.
	if (/deno|bun|fibjs|bare/.test(name)) continue;
	test(`loading ${name} starts nothing and adds no listener or global`, async () => {
		assert.equal(await evaluate(node, await installedProject(), 'side-effects.cjs', name), []);
	});
}

for (const name of ['deno', 'bare']) {
	test(`on Node, @polyspawn/${name} says where it runs`, async () => {
		const project = await installedProject();
		const source = `try { require('@polyspawn/${name}'); } catch ({ message }) { console.log(JSON.stringify([message])); }`;
		writeFileSync(join(project, 'elsewhere.cjs'), source);
		assert.match((await evaluate(node, project, 'elsewhere.cjs'))[0], new RegExp(`runs only on ${name}`, 'i'));
	});
}

test('on Node, @polyspawn/bun can be imported, and a run says where it runs', async () => {
	const project = await installedProject();
	const source = `import { run } from '@polyspawn/bun';
		try { await run('true'); } catch ({ message }) { console.log(JSON.stringify([message])); }`;
	writeFileSync(join(project, 'elsewhere.mjs'), source);
	assert.match((await evaluate(node, project, 'elsewhere.mjs'))[0], 'runs only on Bun');
});

test('a module that does start something is noticed', async () => {
	const project = await installedProject();
	writeFileSync(join(project, 'noisy.cjs'), "setTimeout(() => {}); process.on('exit', () => {}); globalThis.leak = 1;");
	const effects = await evaluate(node, project, 'side-effects.cjs', './noisy.cjs');
	assert.equal(effects, ['Timeout', 'global leak', '1 exit listeners']);
});

test('polyspawn/execa holds no second copy of the library', async () => {
	const project = await installedProject();
	const source = `const isShared = require('polyspawn').parseCommandString === require('polyspawn/execa').parseCommandString;
		console.log(JSON.stringify({ isShared }));`;
	writeFileSync(join(project, 'shared.cjs'), source);
	assert.equal(await evaluate(node, project, 'shared.cjs'), { isShared: true });
});

test.run();
