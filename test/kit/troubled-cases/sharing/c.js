import { test } from '#harness';

test('the same name', () => {
	throw new Error(`marks=${globalThis.marks ?? ''}`);
});
