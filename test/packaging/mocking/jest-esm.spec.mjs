import * as childProcess from 'node:child_process';
import { jest } from '@jest/globals';
import cases from './cases.cjs';

const { answering, assertDiverted, assertMocked, diverting, entries, surroundings } = cases;
const tools = {
	stub: (object, name, implementation) => jest.spyOn(object, name).mockImplementation(implementation),
	fakeTimers: () => jest.useFakeTimers().advanceTimersByTime,
};

afterEach(() => {
	jest.restoreAllMocks().useRealTimers().resetModules();
});

// Jest 29 cannot take back the mock of an ES module, so each kind of test comes before the mock that would hide it.
describe.each(entries)('$id', ({ id, name, syncName }) => {
	for (const [title, check] of Object.entries(surroundings)) {
		test(title, async () => {
			const library = await import(id);
			await check(library[name], library[syncName], tools);
		});
	}
});

test.each(entries)('$id: a mock of node:child_process', async ({ app }) => {
	jest.unstable_mockModule('node:child_process', () => diverting(childProcess));
	await assertDiverted(await import(`${app}.mjs`));
});

test.each(entries)('$id: a mock that is a spy', async ({ id, name, syncName, app }) => {
	const spy = jest.fn(answering);
	jest.unstable_mockModule(id, () => ({ [name]: spy, [syncName]: jest.fn() }));
	await assertMocked(await import(`${app}.mjs`));
	expect(spy).toHaveBeenCalledWith('no-such-tool', ['--version']);
});
