import { assert, test } from '#harness';
import { timeOutWhenReady } from '../../cases/termination/_children.js';

// For a system that has `ps` and no /proc. `env -i` hides a process's variables, as macOS does for its own programs.

test('there is no /proc', ({ files }) => {
	assert.not(files.exists('/proc/self'));
});

for (const option of ['shell', 'killDescendants']) {
	test(`with ${option}, a synchronous timeout ends a descendant whose variables cannot be seen`, async (context) => {
		const line = 'env -i sleep 600 & echo $!; wait';
		const command = option === 'shell' ? [line] : context.sh(line);
		const { stdout } = await timeOutWhenReady((limits) => context.runSync(...command, { ...limits, [option]: true }));
		await context.waitUntilGone(Number(stdout));
	});
}
