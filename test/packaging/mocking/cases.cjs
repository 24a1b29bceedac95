// What the suites of this project share. Each runner brings its own way to mock.
const assert = require('node:assert/strict');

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
 * `stub(object, name, implementation)` and `fakeTimers()`, which are undone after each test.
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
};
