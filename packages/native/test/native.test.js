// What only this adapter has to show. All that it shares with the others is in the conformance suite.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { findRuntimes } from '../../../scripts/runtimes.js';
import { backend, run } from '../dist/index.js';

const test = suite('native');
const onLinux = process.platform === 'linux' ? test : test.skip;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const scenario = (name, ...args) => run(process.execPath, [here(`scenarios/${name}.js`), ...args]).json();
const report = `const { backend, runSync } = require(process.argv.at(-1));
console.log(backend.name, runSync('echo', ['ran']).stdout);`;

onLinux('it is the native backend, under every entry point', async () => {
	assert.is(backend.name, 'native');
	assert.is(await run(process.execPath, ['-e', report, here('../dist/index.cjs')]).text(), 'native ran');
	const { execa } = await import('../dist/execa.js');
	const result = await execa({ input: 'through a pipe' })`cat /dev/stdin`;
	assert.is(result.stdout, 'through a pipe');
	assert.not('usage' in result);
});

onLinux('without koffi it is the ordinary one', async () => {
	const folder = mkdtempSync(join(tmpdir(), 'polyspawn-native-'));
	for (const name of ['dist', 'package.json']) cpSync(here(`../${name}`), join(folder, name), { recursive: true });
	// pnpm leads to every package through this variable.
	const env = { NODE_PATH: undefined };
	const { stdout, stderr } = await run(process.execPath, ['-e', report, folder], { cwd: folder, env, reject: false });
	rmSync(folder, { recursive: true });
	assert.equal({ stdout, stderr }, { stdout: 'node ran', stderr: '' });
});

for (const { name, file, args } of findRuntimes().filter((each) => ['deno', 'bun', 'fibjs'].includes(each.name))) {
	(file ? onLinux : test.skip)(`on ${name} it is that runtime's own`, async () => {
		assert.is(await run(file, [...args, here('scenarios/name.cjs')]).text(), `${name} ran`);
	});
}

for (const code of ['ENOSYS', 'EPERM']) {
	onLinux(`it works where pidfd_open gives ${code}`, async () => {
		assert.equal(await scenario('no-pidfd', code), { opened: -1, code: 3, sync: 4, timedOut: true, children: '' });
	});
}

onLinux('a child gets default dispositions, an empty mask and no stray descriptor', async () => {
	const clean = '0000000000000000';
	assert.equal(await scenario('untidy-parent'), { blocked: clean, ignored: clean, descriptors: ['0', '1', '2'] });
});

onLinux('children of node:child_process inherit nothing, and keep their own statuses', async () => {
	assert.equal(await scenario('neighbours'), { descriptors: ['0', '1', '2'], theirs: [1, 2, 3], ours: [4, 5, 6] });
});

onLinux('terminating a busy worker leaves no descriptor, and harms nothing', async () => {
	assert.equal(await scenario('workers'), { backend: 'native', leaked: 0 });
});

// Nothing can close a pipe that was being opened at that instant, so descriptors are not counted here.
onLinux('terminating a worker while it starts processes harms nothing', async () => {
	assert.is((await scenario('workers', 'starting')).backend, 'native');
});

for (const moment of ['starting', 'waiting', 'draining']) {
	onLinux(`terminating a worker that is ${moment} leaves no descriptor`, async () => {
		assert.equal(await scenario('interrupted', moment), { leaked: 0 });
	});
}

onLinux('in a worker, a mock of node:fs is neither called nor trusted', async () => {
	assert.equal(await scenario('mocked-fs'), { outputs: ['spied', 'faked'], calls: 0, isIntact: true });
});

onLinux('it works in a process that has closed its standard descriptors', async () => {
	const { stderr } = await run(process.execPath, [here('scenarios/closed.js')]);
	// At the exit, an addon may add a complaint about stdout.
	assert.equal(JSON.parse(stderr.split('\n')[0]), { stdout: 'sent', leaked: 0 });
});

onLinux('a child that inherits no environment is still counted for coverage', async () => {
	const folder = mkdtempSync(join(tmpdir(), 'polyspawn-native-'));
	const script = `const { runSync } = require(process.argv.at(-1));
for (const env of [{}, { NODE_V8_COVERAGE: 'own' }]) console.log(runSync('env', { extendEnv: false, env }).stdout);`;
	const env = { NODE_V8_COVERAGE: folder };
	const lines = await run(process.execPath, ['-e', script, here('../dist/index.cjs')], { env }).lines();
	rmSync(folder, { recursive: true });
	assert.equal(lines, [`NODE_V8_COVERAGE=${folder}`, 'NODE_V8_COVERAGE=own']);
});

onLinux('a child gets what process.env shows at its start, and nothing else', async () => {
	assert.equal(await scenario('environments'), {
		first: ['POLYSPAWN_A=1'],
		grown: 200,
		proxied: ['POLYSPAWN_A=from the proxy'],
		frozen: ['POLYSPAWN_B=2'],
		restored: ['POLYSPAWN_A=1'],
	});
});

onLinux('an exit is heard while a descendant holds the outputs, and after the child has closed them', async () => {
	const holding = await run('sh', ['-c', 'exec 3<&0; cat <&3 & exit 3'], { drainTimeout: 0, reject: false });
	const closing = await run('sh', ['-c', 'exec >&- 2>&-; sleep 0.05; exit 4'], { reject: false });
	assert.equal([holding.exitCode, closing.exitCode], [3, 4]);
});

onLinux('a failure to start leaves no descriptor and no zombie, wherever the descriptors run out', async () => {
	const { stdout } = await run('sh', [
		'-c',
		'ulimit -n 64; exec "$@"',
		'sh',
		process.execPath,
		here('scenarios/exhausted.js'),
	]);
	assert.equal(JSON.parse(stdout), { outcomes: ['EMFILE', 'ran'], leaked: 0, children: '' });
});

onLinux('a folder on PATH that cannot be searched is passed over', async () => {
	assert.is(await run({ env: { PATH: `/${'x'.repeat(6000)}:${process.env.PATH}` } })`echo found`.text(), 'found');
});

onLinux('a pipe to a subprocess of polyspawn is refused, with the reason', async () => {
	const destination = (await import('../../../dist/index.js')).run`true`;
	const { message } = await run`true`.pipe(destination).catch((error) => error);
	assert.match(message, 'another copy of this library');
	await destination;
});

onLinux('a mock of node:child_process intercepts it', async () => {
	assert.equal(await scenario('mocked'), { stdout: 'from the mock', calls: ['polyspawn-absent'], realPipes: false });
});

test.run();
