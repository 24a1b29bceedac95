// What the suites of this project share. Each runner brings its own way to mock.
const assert = require('node:assert/strict');
const { dirname } = require('node:path');

/** Each entry point, with the names of its two functions, and the application's module that calls them. */
exports.entries = [
	['polyspawn', 'run'],
	['polyspawn/execa', 'execa'],
	['@polyspawn/node', 'run'],
	['@polyspawn/execa', 'execa'],
].map(([id, name]) => ({ id, name, syncName: `${name}Sync`, app: `./app-${id.replace(/\W/g, '_')}` }));

const printing = (expression) => [process.execPath, ['-p', expression]];

/** A stand-in for the library's function. */
exports.answering = async () => ({ stdout: 'mocked' });

/** Stand-ins for `spawn` and `spawnSync`, which start another program than the one asked for. */
exports.diverting = ({ spawn, spawnSync }) => ({
	spawn: (_file, _args, options) => spawn(...printing('"diverted"'), options),
	spawnSync: (_file, _args, options) => spawnSync(...printing('"diverted"'), options),
});

exports.assertMocked = async (app) => assert.equal(await app.version(), 'mocked');

exports.assertDiverted = async (app) => {
	assert.equal(await app.version(), 'diverted');
	assert.equal(app.versionSync(), 'diverted');
	// Without a mock, a limit moves the spawn to another thread.
	assert.equal(app.versionSync({ timeout: 60_000 }), 'diverted');
};

/** Checks that a child gets the environment that the test sees. */
async function assertEnvironment(run, runSync) {
	assert.equal((await run(...printing('process.env.MARK'))).stdout, 'set');
	assert.equal(runSync(...printing('process.env.MARK')).stdout, 'set');
	assert.equal(runSync(...printing('process.env.MARK'), { timeout: 60_000 }).stdout, 'set');
	assert.equal((await run('node', ['-v'], { reject: false })).code, 'ENOENT');
	assert.equal(runSync('node', ['-v'], { reject: false }).code, 'ENOENT');
}

/**
 * The cases in which the library is real and its surroundings are not. They get its two functions, and the runner's
 * `stub(object, name, implementation)` and `fakeTimers()`, which are undone after each test. The second returns a
 * function that moves the fake time on.
 */
exports.surroundings = {
	async 'a changed process.env'(run, runSync) {
		const { PATH } = process.env;
		Object.assign(process.env, { MARK: 'set', PATH: __dirname });
		try {
			await assertEnvironment(run, runSync);
		} finally {
			delete process.env.MARK;
			process.env.PATH = PATH;
		}
	},

	async 'a replaced process.env'(run, runSync) {
		const { env } = process;
		process.env = { ...env, MARK: 'set', PATH: __dirname };
		try {
			await assertEnvironment(run, runSync);
		} finally {
			process.env = env;
		}
	},

	async 'a stubbed process.cwd'(run, runSync, { stub }) {
		const folder = dirname(__dirname);
		stub(process, 'cwd', () => folder);
		for (const { stdout, cwd } of [await run(...printing('process.cwd()')), runSync(...printing('process.cwd()'))]) {
			assert.deepEqual([stdout, cwd], [folder, folder]);
		}
	},

	async 'a stubbed process.stdout.write'(run, _runSync, { stub }) {
		let shown = '';
		// It never calls back.
		stub(process.stdout, 'write', (chunk) => {
			shown += Buffer.from(chunk);
			return true;
		});
		assert.equal((await run(...printing('6 * 7 + "!"'), { stdout: ['pipe', 'inherit'] })).stdout, '42!');
		assert.match(shown, /42!/);
	},

	async 'fake timers'(run, _runSync, { fakeTimers }) {
		const advance = fakeTimers();
		const unhurried = run(...printing('1'), { timeout: 60_000 });
		advance(120_000);
		assert.equal((await unhurried).stdout, '1');
		const endless = run(...printing('setInterval(() => {}, 1000)'), { timeout: 20, reject: false });
		assert.equal((await endless).timedOut, true);
	},
};
