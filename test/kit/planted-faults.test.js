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
		/did not finish/,
		2000,
	],
	['claims-argv0', 'capabilities/claimed', 'argv0: the child sees that name as its own', /bin\/sh/],
];

const backendNamed = (name) => fileURLToPath(new URL(`faulty/${name}.js`, import.meta.url));

for (const [fault, topic, name, reason, timeout] of faults) {
	test(`${fault} is caught by "${name}"`, async () => {
		const options = { backend: backendNamed(fault), topics: [topic], filter: new RegExp(name), timeout };
		const { cases } = await runConformance(options);
		assert.equal(
			cases.map(({ status }) => status),
			['failed'],
		);
		assert.match(cases[0].reason, reason);
	});
}

test('without a fault, the same backend passes all ten cases', async () => {
	const { totals } = await runConformance({
		backend: backendNamed('none'),
		topics: faults.map(([, topic]) => topic),
		filter: new RegExp(faults.map(([, , name]) => name).join('|')),
	});
	assert.equal(totals, { passed: 10, failed: 0, unsupported: 0, notRun: 0 });
});

test.run();
