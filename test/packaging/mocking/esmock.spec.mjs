import assert from 'node:assert/strict';
import childProcess from 'node:child_process';
import { test } from 'node:test';
import esmock from 'esmock';
import cases from './cases.cjs';
import { toolsOf } from './node-test-tools.mjs';

const { answering, assertDiverted, assertMocked, diverting, entries, surroundings } = cases;

for (const { id, name, syncName, app } of entries) {
	const load = (local, global) => esmock(`${app}.mjs`, import.meta.url, local, global);

	test(`${id}: a mock`, async () => assertMocked(await load({ [id]: { [name]: answering } })));

	test(`${id}: a global mock`, async () => assertMocked(await load({}, { [id]: { [name]: answering } })));

	test(`${id}: a spy`, async (t) => {
		const spy = t.mock.fn((await import(id))[name]);
		await assert.rejects((await load({ [id]: { [name]: spy } })).version(), { code: 'ENOENT' });
		assert.equal(spy.mock.callCount(), 1);
	});

	test(`${id}: a mock of node:child_process, which stays in its own tree`, async () => {
		await assertDiverted(await load({}, { 'node:child_process': diverting(childProcess) }));
		await assert.rejects((await import(`${app}.mjs`)).version(), { code: 'ENOENT' });
	});

	for (const [title, check] of Object.entries(surroundings)) {
		test(`${id}: ${title}`, async (t) => {
			// A global mock gives the test a copy of the library of its own.
			const { library } = await load({}, { 'node:os': {} });
			await check(library[name], library[syncName], toolsOf(t));
		});
	}
}
