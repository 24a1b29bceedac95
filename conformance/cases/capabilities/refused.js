import { assert, test } from '#harness';
import { watchApi } from '../_watched-api.js';

// A capability that is false is refused by name. Where the backend has it, it is switched off for the case, so this
// side is tested on every backend.
const without = (context, capability) => watchApi(context, { [capability]: false });

const options = [
	['extraDescriptors', 'stdio', ['pipe', 'pipe', 'pipe', 'pipe']],
	['sharedDescriptors', 'stdout', 2],
	['ipc', 'ipc', true],
	['terminal', 'terminal', true],
	['argv0', 'argv0', 'name'],
	['userIds', 'uid', 1234],
	['userIds', 'gid', 1234],
	['detached', 'detached', true],
];

for (const [capability, option, value] of options) {
	test(`${capability}: without it, ${option} is refused before the spawn`, (context) => {
		const { run, requests } = without(context, capability);
		const error = context.refuses(() => run(...context.fixture(), { [option]: value }), option);
		assert.instance(error, context.UnsupportedError);
		assert.is(error.runtime, context.backend.name);
		assert.equal(requests, []);
	});
}

test("detached: without it, cleanup: 'always' is refused", ['posix'], (context) => {
	const { run, requests } = without(context, 'detached');
	context.refuses(() => run(...context.fixture(), { cleanup: 'always' }), 'cleanup');
	assert.equal(requests, []);
});

test('sync: without it, runSync and $.sync are refused before the spawn', (context) => {
	const { runSync, $, requests } = without(context, 'sync');
	for (const method of [runSync, $.sync]) {
		context.throws(() => method(...context.fixture()), { code: 'ERR_UNSUPPORTED', message: /sync/i });
	}
	assert.equal(requests, []);
});

const conversions = {
	nodeStreams: ['readable', 'writable', 'duplex'],
	webStreams: ['readableStream', 'writableStream', 'transformStream'],
};

for (const [capability, methods] of Object.entries(conversions)) {
	test(`${capability}: without it, the conversions are refused, and the run goes on`, async (context) => {
		const subprocess = without(context, capability).run(...context.fixture('out:a'));
		for (const method of methods) context.refuses(() => subprocess[method](), method);
		assert.is((await subprocess).stdout, 'a');
	});
}
