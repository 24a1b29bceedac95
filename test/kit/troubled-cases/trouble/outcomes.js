import { assert, test } from '#harness';

test('passes', () => assert.ok(true));
test('fails', () => {
	assert.is('actual', 'expected');
});
test('exits with 0', ({ controls }) => controls.exit(0));
test('is killed', ({ host }) => new Promise(() => host.kill(host.pid, 9)));
test('never settles', () => new Promise(() => {}));
test('needs a global', ['global:NoSuchGlobal'], () => assert.unreachable());
test('needs a tool', ['tool:no-such-tool'], () => assert.unreachable());
test('needs something unknown', ['synch'], () => assert.ok(true));
test('still runs', () => assert.ok(true));
