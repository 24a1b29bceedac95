import * as assert from 'uvu/assert';

/** Text or a pattern that the message has, or fields that the error has. A field may be given as a pattern. */
type Expected = string | RegExp | Readonly<Record<string, unknown>>;

/** Asserts that `actual` has these fields, whatever else it has. */
export function has(actual: unknown, fields: Readonly<Record<string, unknown>>): void {
	for (const [key, expected] of Object.entries(fields)) {
		const value = (actual as Record<string, unknown>)[key];
		const message = `Unexpected "${key}"${actual instanceof Error ? ` of: ${actual.message}` : ''}`;
		if (expected instanceof RegExp) assert.ok(expected.test(String(value)), `${message}\n${value} !~ ${expected}`);
		else assert.equal(value, expected, message);
	}
}

function check(error: unknown, expected: Expected | undefined): unknown {
	if (typeof expected === 'string' || expected instanceof RegExp) {
		const { message } = error as Error;
		assert.match(message, expected, `Expected ${expected} in the message: ${message}`);
	} else if (expected !== undefined) {
		has(error, expected);
	}
	return error;
}

/** Asserts that a promise rejects, and resolves with its error. */
export async function rejects(promise: PromiseLike<unknown>, expected?: Expected): Promise<unknown> {
	try {
		await promise;
	} catch (error) {
		return check(error, expected);
	}
	return assert.unreachable('Expected a rejection, but the promise was fulfilled.');
}

/** Asserts that a function throws before it returns, and returns its error. */
export function throws(action: () => unknown, expected?: Expected): unknown {
	try {
		action();
	} catch (error) {
		return check(error, expected);
	}
	return assert.unreachable('Expected a throw, but the function returned.');
}

/** Asserts that a function throws the `UnsupportedError` that names `option`. */
export function refuses(action: () => unknown, option: string): unknown {
	const error = throws(action, { name: 'UnsupportedError', code: 'ERR_UNSUPPORTED' });
	const { runtime } = error as { runtime: string };
	check(error, runtime);
	return check(error, option);
}
