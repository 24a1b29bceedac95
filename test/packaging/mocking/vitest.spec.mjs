import { afterEach, describe, expect, inject, test, vi } from 'vitest';
import cases from './cases.cjs';

const { answering, assertDiverted, assertMocked, diverting, entries, surroundings } = cases;
const tools = {
	stub: (object, name, implementation) => vi.spyOn(object, name).mockImplementation(implementation),
	fakeTimers: () => vi.useFakeTimers().advanceTimersByTime,
};

describe.each(entries)('$id', ({ id, name, syncName, app }) => {
	afterEach(() => {
		vi.doUnmock(id);
		vi.doUnmock('node:child_process');
		vi.restoreAllMocks().useRealTimers().resetModules();
	});

	test('a mock', async () => {
		vi.doMock(id, () => ({ [name]: answering }));
		await assertMocked(await import(`${app}.mjs`));
	});

	test('an automatic mock', async () => {
		vi.doMock(id);
		(await import(id))[name].mockImplementation(answering);
		await assertMocked(await import(`${app}.mjs`));
	});

	test('a spy', async () => {
		vi.doMock(id, { spy: true });
		await expect((await import(`${app}.mjs`)).version()).rejects.toMatchObject({ code: 'ENOENT' });
		expect((await import(id))[name]).toHaveBeenCalledWith('no-such-tool', ['--version']);
	});

	// vitest's mocks reach only the packages that it inlines.
	if (inject('isInlined')) {
		test('a mock of node:child_process', async () => {
			vi.doMock('node:child_process', async (original) => diverting(await original()));
			await assertDiverted(await import(`${app}.mjs`));
		});
	}

	for (const [title, check] of Object.entries(surroundings)) {
		test(title, async () => {
			const library = await import(id);
			await check(library[name], library[syncName], tools);
		});
	}
});
