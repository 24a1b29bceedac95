import { test } from '#harness';

test('its script throws', async ({ run, script }) => {
	await run(...script(() => JSON.parse('{')));
});
