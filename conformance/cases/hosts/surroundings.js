import { assert, fileNeeds, test } from '#harness';

// The child gets what its caller sees. Each case changes a whole process, so it does that in a script.

fileNeeds('posix');

const printed = async ({ run, script }, main, data) => (await run(...script(main, data))).stdout;

test('a replaced process.env is what the child gets', ['global:process'], async (context) => {
	async function main({ run, runSync, capabilities, print }) {
		const env = { PATH: process.env.PATH, MINE: 'set' };
		try {
			process.env = env;
		} catch {
			// This runtime keeps its own, and the child then has to get that.
		}
		const words = ['sh', ['-c', 'echo "$MINE/$HOME/$MORE"']];
		const seen = [(await run(...words)).stdout];
		for (const timeout of capabilities.sync ? [undefined, capabilities.syncIgnoresLimits ? undefined : 60_000] : [])
			seen.push(runSync(...words, { timeout }).stdout);
		const extended = (await run(...words, { env: { MORE: 'more' } })).stdout;
		print(JSON.stringify({ seen, extended, own: `${process.env.MINE ?? ''}/${process.env.HOME ?? ''}/` }));
	}
	const { seen, extended, own } = JSON.parse(await printed(context, main));
	for (const each of seen) assert.is(each, own);
	assert.is(extended, `${own}more`);
});

test('a run outlives the clearing of globals that Jest does after the last test', async (context) => {
	async function main({ run, print }) {
		const outlasting = run('echo', ['a']);
		const ours = Object.getOwnPropertySymbols(globalThis).filter((key) => /polyspawn/.test(key.description));
		for (const key of ours)
			for (const name of Object.keys(globalThis[key])) Reflect.deleteProperty(globalThis[key], name);
		print((await outlasting).stdout + (await run('echo', ['b'])).stdout);
	}
	assert.is(await printed(context, main), 'ab');
});

test('a mock of process.kill keeps no child alive', ['global:process', 'nodeStreams'], async (context) => {
	async function main({ run, print }) {
		process.kill = Object.assign(() => true, { mock: { calls: [] } });
		const subprocess = run('sleep', ['60'], { reject: false });
		subprocess.kill();
		print((await subprocess).signal);
	}
	assert.is(await printed(context, main), 'SIGTERM');
});

test('a stubbed process.cwd() is where the child runs', ['global:process'], async (context) => {
	async function main({ run, print, data }) {
		process.cwd = () => data;
		const { stdout, cwd } = await run('pwd', ['-P']);
		print(`${stdout} ${cwd}`);
	}
	assert.is(await printed(context, main, '/usr'), '/usr /usr');
});

test(
	"a worker's own environment is what its child gets",
	['host:mayVanish', 'global:process', 'module:worker_threads'],
	async ({ run, script, scriptFile }) => {
		const worker = scriptFile(async ({ run, print }) => {
			print(process.env.GIVEN === 'yes');
			print((await run('sh', ['-c', 'echo "$GIVEN/$WITHHELD"'])).stdout);
		});
		const main = script(({ data }) => {
			new (require('node:worker_threads').Worker)(data, { env: { PATH: process.env.PATH, GIVEN: 'yes' } });
		}, worker);
		// Not every runtime gives a worker the environment that it is asked to.
		const [wasGiven, seen] = (await run(...main, { env: { WITHHELD: 'leaked' }, lines: true })).stdout;
		assert.is(seen, wasGiven === 'true' ? 'yes/' : '/leaked');
	},
);

test('a deleted directory stops only a run that needs it', ['control:chdir'], async (context) => {
	async function main({ run, files, controls, print, throws }) {
		const gone = await files.makeFolder('gone');
		controls.chdir(gone);
		await run('rmdir', [gone], { cwd: '/' });
		const { stdout, code, message } = await (async () => run('pwd', { cwd: '/usr' }))().catch((error) => error);
		// A runtime that can start nothing from there has to say so.
		if (code === 'ERR_UNSUPPORTED' && /`cwd`.*deleted/.test(message)) return print('refused');
		print(stdout);
		print((await run('echo', ['ran'], { stdout: ['pipe', { file: '/dev/null' }] })).stdout);
		print(
			await (async () => run('pwd', { cwd: 'inside' }))().then(
				() => 'ran',
				() => 'failed',
			),
		);
		throws(() => run('pwd', { cwd: 5 }));
	}
	assert.match(await printed(context, main), /^(\/usr\nran\nfailed|refused)$/);
});

test('a directory whose name is not UTF-8 is inherited', ['linux', 'control:chdir'], async (context) => {
	const { run, files, folder, script } = context;
	await run('sh', ['-c', `name=$(printf 'caf\\351'); mkdir "$name"; echo here >"$name/file"; ln -s "$name" link`], {
		cwd: folder,
	});
	assert.ok(files.exists('link/file'));
	const main = script(async ({ run, path, controls, print }) => {
		controls.chdir(path('link'));
		print((await run('cat', ['file'])).stdout);
	});
	assert.is((await run(...main)).stdout, 'here');
});

test('PWD follows cwd, unless env says otherwise', async ({ run }) => {
	const pwd = async (options) =>
		(await run('/usr/bin/env', { cwd: '/usr', lines: true, ...options })).stdout.filter((line) =>
			line.startsWith('PWD='),
		);
	assert.equal(
		[await pwd(), await pwd({ env: { PWD: '/mine' } }), await pwd({ extendEnv: false })],
		[['PWD=/usr'], ['PWD=/mine'], []],
	);
});

test(
	'a queued command keeps the directory, environment and files of its call',
	['host:listEnv', 'control:chdir', 'control:setEnv'],
	async (context) => {
		async function main({ run, files, controls, print }) {
			const [first, second] = [await files.makeFolder('first'), await files.makeFolder('second')];
			files.write('first/input', 'read');
			const limited = run({ concurrency: 1 });
			const blocker = limited('cat');
			controls.chdir(first);
			controls.setEnv('CHANGED', 'old');
			controls.setEnv('REMOVED', 'kept');
			const source = 'echo "$(basename "$(pwd -P)") $CHANGED $REMOVED [$ADDED] $(cat)"';
			const queued = limited('sh', ['-c', source], { inputFile: 'input', stdout: { file: 'output' } });
			controls.chdir(second);
			controls.setEnv('CHANGED', 'new');
			controls.setEnv('ADDED', 'added');
			controls.setEnv('REMOVED', undefined);
			blocker.stdin.end();
			await queued;
			print(files.read('first/output').trim());
		}
		assert.is(await printed(context, main), 'first old kept [] read');
	},
);
