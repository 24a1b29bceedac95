import { assert } from '#harness';

/** Far more than every pipe and queue on the way can hold. */
export const FLOOD = 12_000_000;

/** A child that writes `FLOOD` bytes, and leaves a mark once they have all been taken. */
export const flood = ({ fixture, path }) => fixture(`fill:${FLOOD}`, `touch:${path('flooded')}`);

/** Asserts that the child is being held back. A slow machine can make this pass by mistake, but never fail. */
export async function assertStalled({ backend, delay, files }) {
	// Such a runtime holds nothing back. The rest of the case still applies to it.
	if (backend.capabilities.readsAhead) return;
	await delay(120);
	assert.not(files.exists('flooded'), 'The child wrote everything although nothing was reading.');
}

/** A promise, and the function that resolves it. */
export function createGate() {
	let open;
	const opened = new Promise((resolve) => {
		open = resolve;
	});
	return { opened, open };
}
