import { run } from 'polyspawn';
import { ExecaError, execa } from 'polyspawn/execa';
import { expect, test, vi } from 'vitest';

const fake = await vi.hoisted(async () => (await import('@polyspawn/testing')).fakeBackend());
vi.mock('polyspawn', () => fake.api);
vi.mock('polyspawn/execa', () => fake.execa);

test('the fake stands in for both modules', async () => {
	fake.on('no-such-tool', { stdout: 'faked', times: 1 });
	expect(await run`no-such-tool`.text()).toBe('faked');
	await expect(execa`no-such-tool`).rejects.toBeInstanceOf(ExecaError);
});
