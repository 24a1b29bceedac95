import { test } from '#harness';

test('the same name', () => {
	globalThis.marks = 'a';
});
