import { assert, fileNeeds, test } from '#harness';
import { countLeaked } from '../_leaks.js';
import { expect, readAll, settled, start, testBothWays } from './_direct.js';

// What a child is born with is compared with what it should be. Another child of the same backend would share a fault.

fileNeeds('linux');

const NON_BLOCKING = 0o4000;

/** The signals from 1 to 31 in a mask of /proc. The C library keeps the next ones for itself. */
function signalsIn(status, field) {
	const mask = Number.parseInt(new RegExp(`^${field}:\\s*\\w*(\\w{8})$`, 'm').exec(status)[1], 16);
	return Array.from({ length: 31 }, (_, bit) => bit + 1).filter((signal) => mask & (1 << (signal - 1)));
}

testBothWays('the child has descriptors 0 to 2, and no other', [], async (context) => {
	const { backend, host, printed, fixture, sh, path, strayDescriptors } = context;
	const other = start(backend, fixture('cat'));
	const files = [host.files.openSink(path('written')), host.files.openSource(path('written'))];
	const listing = await printed(sh('ls -l /proc/$$/fd; :'));
	const allowed = [0, 1, 2, ...strayDescriptors];
	const extra = listing.match(/\d+ -> .*/g).filter((line) => !allowed.includes(Number.parseInt(line, 10)));
	expect(extra, [], 'Descriptors of this process leaked into the child. Open them with close-on-exec.');
	await Promise.all([other.stdin.end(), ...files.map((file) => file.close())]);
});

testBothWays('the child has no signal blocked', [], async ({ printed }) => {
	const blocked = signalsIn(await printed(['cat', ['/proc/self/status']]), 'SigBlk');
	expect(blocked, [], "The child inherited the runtime's signal mask. Clear it before the exec.");
});

testBothWays('the child has no signal ignored', [], async ({ printed }) => {
	const ignored = signalsIn(await printed(['cat', ['/proc/self/status']]), 'SigIgn');
	expect(ignored, [], 'The child ignores signals that the runtime does, such as SIGPIPE (13). Reset them.');
});

testBothWays("the child's ends of its pipes are blocking", [], async ({ printed, sh }) => {
	const info = await printed(sh('cat /proc/$$/fdinfo/0 /proc/$$/fdinfo/1 /proc/$$/fdinfo/2; :'));
	const modes = info.match(/(?<=^flags:\s+)\d+/gm).map((flags) => Boolean(Number.parseInt(flags, 8) & NON_BLOCKING));
	expect(modes, [false, false, false], 'A descriptor is non-blocking, so most programs fail on it with EAGAIN.');
});

testBothWays("the child stays in this process's group and session", [], async ({ printed, host, files }) => {
	const idsIn = (stat) => stat.split(') ').at(-1).split(' ').slice(2, 4);
	const own = idsIn(files.read(`/proc/${host.pid}/stat`));
	expect(idsIn(await printed(['cat', ['/proc/self/stat']])), own, 'It was detached unasked, and would miss Ctrl-C.');
});

testBothWays('runs and failed starts leave no descriptor open', [], async (context) => {
	const { finish, fixture, path } = context;
	const runTwo = async () => {
		await finish(fixture('out:a'));
		await settled(() => finish([path('absent'), []]));
	};
	const leaked = await countLeaked(context, runTwo);
	assert.ok(leaked === 0, `Ten runs left ${leaked} descriptors open.`);
});

test("one child's input ends while a later child is running", async ({ backend, fixture }) => {
	const first = start(backend, fixture('cat'));
	const second = start(backend, fixture('hang'));
	await first.stdin.end();
	await readAll(first.stdout);
	expect((await first.handle.exited).code, 0, 'The first child did not end well.');
	second.handle.kill(9);
});

testBothWays("the child has this process's umask", [], async ({ printed, host, files }) => {
	const umaskIn = (status) => /^Umask:\s*(\d+)/m.exec(status)?.[1];
	const own = umaskIn(files.read(`/proc/${host.pid}/status`));
	expect(umaskIn(await printed(['cat', ['/proc/self/status']])), own, 'The umask was changed for the child.');
});
