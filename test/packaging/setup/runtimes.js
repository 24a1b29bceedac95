import * as assert from 'uvu/assert';
import { findAllRuntimes, findRuntimes } from '../../../scripts/runtimes.js';
import { execute } from './execute.js';

/** The four runtimes, by name. */
export const runtimes = Object.fromEntries(findRuntimes().map((runtime) => [runtime.name, runtime]));

/** Bare, which loads only its own adapter. */
export const bare = findAllRuntimes().find(({ name }) => name === 'bare');

/** Adds a test that needs a runtime, or says that it is not run. */
export function testOn(test, runtime, title, body) {
	if (runtime.file === undefined) console.log(`not run, ${runtime.name} is absent: ${title}`);
	else test(`${runtime.name}: ${title}`, body);
}

/** Runs a script that prints one JSON value and nothing else, and returns that value. */
export async function evaluate({ file, args }, cwd, script, ...scriptArgs) {
	// These scripts use no network, and Node reads the extra certificates at each of its many starts.
	const env = { NODE_EXTRA_CA_CERTS: undefined };
	const { stdout, stderr } = await execute(file, [...args, script, ...scriptArgs], { cwd, env });
	assert.is(stderr, '');
	assert.match(stdout, /^[[{].*\n$/, `Expected one line of JSON, but got: ${stdout}`);
	return JSON.parse(stdout);
}
