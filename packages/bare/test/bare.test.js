// What is particular to Bare. The conformance suite has the rest.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { runConformance } from '@polyspawn/conformance';
import { backend, run } from '@polyspawn/node';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findAllRuntimes } from '../../../scripts/runtimes.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const bare = findAllRuntimes().find(({ name }) => name === 'bare').file;

test('on another runtime, loading it says what to use', async () => {
	const { stderr } = await run(process.execPath, [here('../dist/index.cjs')], { reject: false });
	assert.match(stderr, 'runs only on Bare');
});

/** Runs Bare in a session of its own, under a shell that reports a signal to their group. */
async function watch(...args) {
	const source = 'ulimit -n 200; trap "echo signalled" TERM; "$@"; echo "ended with $?"';
	// With these, glibc overwrites memory as it is freed, so that a later use of it crashes.
	const env = { MALLOC_PERTURB_: '90', GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0' };
	const options = {
		detached: true,
		killDescendants: true,
		timeout: 60_000,
		killSignal: 'SIGKILL',
		cwd: here('.'),
		env,
	};
	return (await run('sh', ['-c', source, 'sh', bare, ...args], options)).stdout;
}

function addTests() {
	test('without the adapter, a failed start does signal the whole group', async () => {
		const source = "try { require('bare-subprocess').spawn('absent', []) } catch {}";
		assert.match(await watch('-e', source), 'signalled');
	});

	for (const [scenario, printed] of Object.entries({
		'failed starts': 'ENOENT E2BIG\nENOENT E2BIG\n',
		'no descriptors left': 'EMFILE EMFILE\n',
		'children that exit as Bare does': '',
		'runs in an exit listener': 'last\n',
		'a signal that the application handles': 'alive\n',
		'a failed synchronous start, and nothing after it': 'ENOENT\n',
		'a synchronous run, with a module gone from the cache': 'from disk\n',
		"Bare's streams, wrapped": 'whole\n',
		'a child that takes a message and exits before Bare reports the write': '',
	})) {
		test(`${scenario}: Bare signals nobody, and ends with its own code`, async () => {
			assert.is(await watch(here('scenarios.cjs'), scenario), `${printed}ended with 5`);
		});
	}

	test('a signal is not lost as the hooks of a spawn are removed', async () => {
		for (const turns of ['1', '2', '3']) {
			const printed = await watch(here('scenarios.cjs'), 'a signal in each of the turns after a spawn', turns);
			assert.is(printed, 'ended with 143', `After ${turns} turns: ${printed}`);
		}
	});

	(backend.capabilities.terminal ? test : test.skip)('after Ctrl-C a child may finish its handler', async () => {
		const folder = mkdtempSync(join(tmpdir(), 'polyspawn-bare-'));
		const command = [bare, here('scenarios.cjs'), 'Ctrl-C', join(folder, 'tidied')];
		const options = { terminal: true, reject: false, timeout: 60_000 };
		const session = run('sh', ['-c', 'trap : INT; "$@"; exec sleep 600', 'sh', ...command], options);
		const pid = await session.waitFor(/(?<=pid )\d+(?=\.)/);
		session.stdin.write('\u0003');
		while (/^[^Z]/.test((await run({ reject: false })`ps -o stat= -p ${pid}`).stdout)) await delay(50);
		session.kill();
		await session;
		const wasTidied = existsSync(join(folder, 'tidied'));
		rmSync(folder, { recursive: true });
		assert.ok(wasTidied, 'The child was ended in the middle of its handler.');
	});

	test('with no global `process`, the cases of cleanup and of the host still run', async () => {
		const topics = ['cleanup/endings', 'options/cleanup', 'seam/host', 'seam/between-runs'];
		const { cases } = await runConformance({
			backend: here('backend.js'),
			runtime: [bare],
			external: ['bare-*'],
			topics,
		});
		assert.equal(
			cases.filter(({ status }) => status === 'failed' || status === 'unsupported'),
			[],
		);
	});
}

if (bare && process.platform !== 'win32') addTests();
else console.log('not run, bare is absent: the tests that start it');

test.run();
