const mockFake = () => require('./fake.cjs');
jest.mock('polyspawn', () => mockFake().api);
jest.mock('polyspawn/execa', () => mockFake().execa);

test('the fake stands in for both modules', async () => {
	const { run } = require('polyspawn');
	const { execa, ExecaError } = require('polyspawn/execa');
	mockFake().on('no-such-tool', { stdout: 'faked', times: 1 });
	expect(await run`no-such-tool`.text()).toBe('faked');
	await expect(execa`no-such-tool`).rejects.toBeInstanceOf(ExecaError);
});
