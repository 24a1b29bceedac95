import childProcess from 'node:child_process';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { mock, test } from 'node:test';
import cases from './cases.cjs';
import { toolsOf } from './node-test-tools.mjs';

const { answering, assertDiverted, assertMocked, diverting, entries, surroundings } = cases;
const require = createRequire(import.meta.url);

// Node loads a module once, so the mock that has to come before the library gets a process of its own.
if (process.argv[2] === 'mock-first') {
	mock.module('node:child_process', { namedExports: diverting(childProcess) });
	for (const { id, app } of entries) {
		test(`${id}: a mock of node:child_process`, async () => assertDiverted(await import(`${app}.mjs`)));
	}
} else {
	entries.forEach(addTests);
}

function addTests({ id, name, syncName, app }) {
	test(`${id}: a mock`, async (t) => {
		t.mock.module(id, { namedExports: { [name]: answering, [syncName]: answering } });
		// A copy of its own. Node 20's mocks take a module's format from the very end of its URL.
		await assertMocked(await import(`${app}.mjs?copy.mjs`));
	});

	test(`${id}: a spy`, (t) => {
		t.mock.method(require(id), name, answering);
		return assertMocked(require(`${app}.cjs`));
	});

	for (const isSynced of [false, true]) {
		test(`${id}: a spy on node:child_process, ${isSynced ? 'with' : 'without'} syncBuiltinESMExports`, async (t) => {
			const loaded = await import(`${app}.mjs`);
			for (const [key, value] of Object.entries(diverting(childProcess))) t.mock.method(childProcess, key, value);
			if (isSynced) syncBuiltinESMExports();
			await assertDiverted(loaded).finally(() => {
				t.mock.restoreAll();
				syncBuiltinESMExports();
			});
		});
	}

	for (const [title, check] of Object.entries(surroundings)) {
		test(`${id}: ${title}`, async (t) => {
			const library = await import(id);
			await check(library[name], library[syncName], toolsOf(t));
		});
	}
}
