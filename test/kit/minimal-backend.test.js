import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runConformance } from '@polyspawn/conformance';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const heldNode = [process.execPath, '--require', here('llrt-subset.cjs')];

test("Node is held to LLRT's part of child_process", () => {
	const attempts = {
		"spawnSync('true')": 'spawnSync',
		"spawn('true', [], { env: {} })": 'option env',
		"spawn('true', []).stdout.pause()": 'stdout.pause',
	};
	for (const [call, missing] of Object.entries(attempts)) {
		const args = [...heldNode.slice(1), '-e', `require('node:child_process').${call}`];
		assert.match(spawnSync(process.execPath, args, { encoding: 'utf8' }).stderr, `LLRT has no ${missing}.`);
	}
});

// The topics that lean most on a backend. The others would double the time of this suite.
const topics = ['calls', 'capabilities', 'options', 'results', 'seam', 'spawning', 'stdio'];

test('held to it, the example backend fails no case of the main topics', async () => {
	const { cases, totals } = await runConformance({
		backend: here('../../examples/minimal-backend.js'),
		runtime: heldNode,
		topics,
	});
	const failures = cases.filter(({ status }) => status === 'failed');
	assert.is(totals.failed, 0, failures.map(({ file, name, reason }) => `${file}: ${name}\n${reason}`).join('\n'));
	assert.ok(totals.passed > totals.unsupported);
	console.log(`\nThe example backend: ${JSON.stringify(totals)}`);
});

test("the manual's listings are the example's own code", () => {
	const example = readFileSync(here('../../examples/minimal-backend.js'), 'utf8');
	const page = readFileSync(here('../../docs/writing-a-backend.md'), 'utf8');
	const listings = [...page.matchAll(/^```js.*\n([\s\S]*?)^```/gm)].map(([, code]) => code);
	assert.ok(listings.length > 0);
	for (const listing of listings) assert.ok(example.includes(listing), `Not in the example:\n${listing}`);
});

test.run();
