import path from 'node:path';
import { run } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { assertGone, fails, isAlive } from '../support/checks.js';
import { sh } from '../support/commands.js';
import { exists, makeFolder, node, read, root, runtime } from '../support/setting.js';

const test = suite('chain: leaves no process behind');
const TREE = 'sleep 600 & echo $$ $! > pids; echo up; wait';

async function assertAllGone(folder) {
	for (const pid of read(folder, 'pids').trim().split(' ')) await assertGone(pid);
}

test('after kill()', async () => {
	const folder = makeFolder();
	await sh(TREE).cwd(folder).wait('stdout', 'up').kill();
	await assertAllGone(folder);
});

test('after a failed step, even when SIGTERM is ignored', async () => {
	const folder = makeFolder();
	await fails(sh(`trap "" TERM; ${TREE}`).cwd(folder).wait('stdout', 'up').notStdout('up').kill(), 'not to contain');
	await assertAllGone(folder);
});

test('after a failed step under a terminal', async () => {
	const folder = makeFolder();
	await fails(sh(`trap "" HUP; ${TREE}`).terminal().cwd(folder).wait('stdout', 'up').notStdout('up').kill(), 'not to');
	await assertAllGone(folder);
});

test('what the command or shell() leaves running lives until the end of the chain, and no longer', async () => {
	const folder = makeFolder();
	await sh('sleep 600 & echo $! > pids')
		.cwd(folder)
		.expect(() => isAlive(read(folder, 'pids').trim()))
		.shell('sleep 600 > /dev/null 2>&1 & echo $(cat pids) $! > pids');
	await assertAllGone(folder);
});

test('not a daemon in a session of its own, nor an orphan with no environment', async () => {
	const folder = makeFolder();
	const daemon = `const child = require('child_process').spawn('sleep', ['600'], {detached: true, stdio: 'ignore'});
		child.unref(); console.log(child.pid)`;
	await sh('env -i sleep 600 > /dev/null 2>&1 & echo $! $("$NODE" -e "$DAEMON") > pids')
		.env('NODE', node)
		.env('DAEMON', daemon)
		.cwd(folder)
		.file('pids', /^\d+ \d+$/);
	await assertAllGone(folder);
});

test('when the test process exits in the middle of a chain', async () => {
	const folder = makeFolder({
		'test.cjs': `require(${JSON.stringify(path.join(root, 'dist/index.cjs'))}).runner()
			.spawn('sh', ['-c', '${TREE}']).wait('stdout', 'up').tap(() => process.exit(7)).end();`,
	});
	const { exitCode } = await run(runtime[0], [...runtime.slice(1), 'test.cjs'], { cwd: folder, reject: false });
	assert.is(exitCode, 7);
	await assertAllGone(folder);
});

/** Asks at once where it can, since a process may go in the time that `ps` takes to start. */
function isAliveNow(pid) {
	if (!exists('/proc/self/stat')) return isAlive(pid);
	try {
		return !/\) [ZX] /.test(read(`/proc/${pid}/stat`));
	} catch {
		return false;
	}
}

test('what was killed has gone by the time the chain settles', async () => {
	// `dd` is slow to die, since it has filled a large buffer by the time its first byte comes.
	for (const launcher of ['', 'env -i']) {
		const folder = makeFolder();
		await sh(`mkfifo pipe; ${launcher} dd if=/dev/zero of=pipe bs=256000k count=1 > /dev/null 2>&1 & echo $! > pid
			exec 3<> pipe; head -c 1 <&3; sleep 600 > /dev/null 2>&1 &`).cwd(folder);
		assert.not.ok(await isAliveNow(read(folder, 'pid').trim()));
	}
});

export default test;
