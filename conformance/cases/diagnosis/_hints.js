import { assert } from '#harness';

/** Asserts the code and the hint of a failure, for a synchronous run too, and that the message holds the hint. */
export async function assertHint({ run, runSync, capabilities, has }, [file, args, options], code, hint) {
	const all = { ...options, reject: false };
	const errors = [await run(file, args, all), ...(capabilities.sync ? [runSync(file, args, all)] : [])];
	for (const error of errors) {
		has(error, { failed: true, code, hint });
		assert.ok(error.shortMessage.endsWith(`\n${error.hint}`) && error.message.startsWith(error.shortMessage));
	}
}
