const { answering, assertDiverted, assertMocked, diverting, entries, surroundings } = require('./cases.cjs');

const tools = {
	stub: (object, name, implementation) => jest.spyOn(object, name).mockImplementation(implementation),
	fakeTimers: () => jest.useFakeTimers().advanceTimersByTime,
};

describe.each(entries)('$id', ({ id, name, syncName, app }) => {
	afterEach(() => {
		jest.dontMock(id).dontMock('node:child_process').dontMock('node:fs');
		jest.restoreAllMocks().useRealTimers().resetModules();
	});

	// First, because Jest remembers a factory once it has been given one.
	test('an automatic mock', () => {
		jest.doMock(id);
		require(id)[name].mockImplementation(answering);
		return assertMocked(require(`${app}.cjs`));
	});

	test('a mock', () => {
		jest.doMock(id, () => ({ [name]: answering }));
		return assertMocked(require(`${app}.cjs`));
	});

	test('a spy', () => {
		tools.stub(require(id), name, answering);
		return assertMocked(require(`${app}.cjs`));
	});

	test('a mock of node:child_process, beside one of node:fs', () => {
		jest.doMock('node:fs').doMock('node:child_process', () => diverting(jest.requireActual('node:child_process')));
		return assertDiverted(require(`${app}.cjs`));
	});

	test('a spy on node:child_process', () => {
		const childProcess = require('node:child_process');
		const loaded = require(`${app}.cjs`);
		for (const [key, value] of Object.entries(diverting(childProcess))) tools.stub(childProcess, key, value);
		return assertDiverted(loaded);
	});

	// Before Node 20.16 there is no other way to reach the real module.
	(process.getBuiltinModule ? test : test.skip)('it loads under a spy on readFileSync', async () => {
		const spy = tools.stub(require('node:fs'), 'readFileSync', () => '{}');
		const library = require(id);
		expect(spy).not.toHaveBeenCalled();
		expect((await library[name](process.execPath, ['-p', '1'])).stdout).toBe('1');
	});

	test("kill() goes to a mock's child, and not to its pid", async () => {
		const child = Object.assign(new (require('node:events'))(), { pid: process.pid, stdio: [] });
		child.kill = jest.fn(() => child.emit('exit', null, 'SIGTERM'));
		const signal = tools.stub(process, 'kill', () => true);
		jest.doMock('node:child_process', () => ({ spawn: () => child }));
		const subprocess = require(id)[name]('no-such-tool', { stdio: 'ignore', reject: false });
		subprocess.kill();
		expect(signal).not.toHaveBeenCalled();
		expect((await subprocess).signal).toBe('SIGTERM');
	});

	for (const [title, check] of Object.entries(surroundings)) {
		test(title, () => check(require(id)[name], require(id)[syncName], tools));
	}
});
