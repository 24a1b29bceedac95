import { fileURLToPath } from 'node:url';
import { runConformance } from '@polyspawn/conformance';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

// Each backend in faulty/, the case that catches it, and what that case reports.
const faults = [
	['drops-last-chunk', 'seam/channels', 'a source delivers every byte, up to the last chunk', /xend/],
	['no-backpressure', 'seam/channels', 'backpressure: a source that is not read stalls the child', /nobody asked/],
	['reorders-writes', 'seam/channels', 'a sink delivers its writes in order', /read something else/],
	['signal-as-code', 'seam/spawn', 'death by a signal is reported as a signal, with no code', /143/],
	['ignores-cwd', 'seam/spawn', 'cwd is where the child starts', /case-0/],
	['always-inherits-env', 'seam/spawn', 'an environment that does not inherit starts from nothing', /unset/],
	['uses-a-shell', 'seam/spawn', 'arguments reach the child with no shell in between', /HOME/],
	['always-sends-sigterm', 'seam/spawn', 'sends the signal that it is given', /The signal is (SIGTERM|15)/],
	[
		'exit-waits-for-output',
		'seam/spawn',
		'the exit is reported while a grandchild still holds',
		/did not finish.*\sIt was waiting for:\s+`exited`/,
		2000,
	],
	['claims-argv0', 'capabilities/claimed', 'argv0: the child sees that name as its own', /bin\/sh/],
	['drops-empty-arguments', 'seam/requests', 'spawn: odd and empty arguments', /argument was dropped/],
	['sync-ignores-env', 'seam/requests', 'spawnSync: variables are added', /variable was not added/],
	['sync-ignores-cwd', 'seam/requests', 'spawnSync: a program and a cwd', /started elsewhere/],
	['drops-empty-variables', 'seam/requests', 'spawn: odd and empty values', /value was dropped/],
	['drops-odd-variables', 'seam/requests', 'spawn: odd names of variables', /name was dropped/],
	['searches-own-path', 'seam/requests', "spawn: a name is looked up on the child's PATH", /this process's PATH/],
	['null-signal', 'seam/requests', 'spawnSync: each exit code', /is null, not undefined/],
	[
		'stale-environment',
		'seam/between-runs',
		'spawnSync: each child gets the variables',
		/earlier copy of the environment/,
	],
	['stale-directory', 'seam/between-runs', 'spawn: each child starts in the directory', /earlier directory/],
	['ignores-sigpipe', 'seam/inheritance', 'spawn: the child has no signal ignored', /but got +\[13\]/],
	['blocks-signals', 'seam/inheritance', 'spawn: the child has no signal blocked', /signal mask/],
	['leaks-descriptor', 'seam/inheritance', 'spawnSync: the child has descriptors 0 to 2', /7 -> \/dev\/null/],
	['kills-once', 'seam/signals', 'signals: kill.. sends a second signal', /Signal number 2 did not arrive/],
	['reports-sent-signal', 'seam/signals', 'a child that handles a signal and exits', /made up from the signal/],
	['signals-its-parent', 'seam/signals', 'a failed start signals nobody', /whole process group/],
	['stderr-as-text', 'seam/outputs', 'spawn: descriptor 2 carries every byte value', /taken for text/],
	['drops-unread-stderr', 'seam/outputs', 'descriptor 2 keeps what was written', /dropped at the exit/],
	['caps-sync-output', 'seam/outputs', 'spawnSync: descriptor 1 carries all', /cut short/],
	['writes-whole-buffer', 'seam/outputs', 'spawnSync: descriptor 0 takes exactly', /whole buffer/],
	['closes-ignored', 'seam/outputs', 'spawn: an ignored slot is the null device', /its descriptor 2/],
	['appends-by-position', 'seam/shared-files', 'two appending sinks', /O_APPEND/],
	['reopens-stderr', 'seam/shared-files', 'spawn: children share .* descriptor 2', /opened again/],
	['zero-is-no-descriptor', 'seam/shared-files', 'spawn: a child can inherit descriptor 0', /number 0/],
	[
		'sync-never-forces',
		'seam/spawn-sync',
		'gets a second signal',
		/waiting for:\s+spawnSync\(\)\sStill running:\s+\d+ sleep/,
		2000,
	],
	['resets-umask', 'seam/inheritance', 'spawnSync: the child has this .* umask', /umask was changed/],
	['normalizes-arguments', 'seam/requests', 'spawn: text is neither normalised', /argument was normalised/],
	['cuts-values-at-newline', 'seam/requests', 'spawnSync: text is neither normalised', /variable was .* cut/],
	['sync-ignores-argv0', 'seam/requests', 'spawnSync: argv0 is the name', /was ignored/],
	['sync-ignores-ids', 'seam/requests', 'spawnSync: uid and gid', /id was ignored/],
	['packs-descriptors', 'seam/outputs', 'spawnSync: a slot keeps its number', /moved down/],
	['times-only-pipes', 'seam/spawn-sync', 'a child that has no pipe', /waiting for:\s+spawnSync/, 1000],
	['sync-never-stops-draining', 'seam/spawn-sync', 'drainTimeout gives up', /waiting for:\s+spawnSync/, 1000],
	['crashes-after-failed-start', 'seam/signals', 'after a failed synchronous start', /left something behind/],
	['spreads-bytes', 'seam/host', 'take a large text', /much latin1/],
	['creates-private-files', 'seam/host', 'a new file has the mode', /0o666/],
	['closes-borrowed-descriptor', 'seam/shared-files', 'leaves this .* descriptor open', /only lent/],
];

const backendNamed = (name) => fileURLToPath(new URL(`faulty/${name}.js`, import.meta.url));

const runs = new Map();

// One run keeps only one core busy, so they go in two lanes.
test.before(() => {
	const lanes = [Promise.resolve(), Promise.resolve()];
	for (const [index, [fault, topic, name, , timeout]] of faults.entries()) {
		const options = { backend: backendNamed(fault), topics: [topic], filter: new RegExp(name), timeout };
		const run = lanes[index % 2].then(() => runConformance(options));
		runs.set(fault, run);
		lanes[index % 2] = run.catch(() => {});
	}
});

for (const [fault, , name, reason] of faults) {
	test(`${fault} is caught by "${name}"`, async () => {
		const { cases } = await runs.get(fault);
		if (cases[0].status === 'not run') return console.log(`not run, ${cases[0].reason}: ${fault}`);
		assert.equal(
			cases.map(({ status }) => status),
			['failed'],
		);
		assert.match(cases[0].reason, reason, cases[0].reason);
	});
}

test('without a fault, the same backend passes all those cases', async () => {
	const { totals } = await runConformance({
		backend: backendNamed('none'),
		topics: faults.map(([, topic]) => topic),
		filter: new RegExp(faults.map(([, , name]) => name).join('|')),
	});
	assert.equal([totals.passed + totals.notRun, totals.failed, totals.unsupported], [faults.length, 0, 0]);
});

test('a backend may offer sync without its limits', async () => {
	const options = { backend: backendNamed('sync-without-limits'), topics: ['seam/spawn-sync', 'options/max-buffer'] };
	const { totals } = await runConformance(options);
	assert.equal([totals.failed, totals.passed > 0, totals.unsupported > 0], [0, true, true]);
});

test.run();
