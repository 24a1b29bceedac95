import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const programs = { 'fixture.sh': '/bin/sh', 'fixture.cjs': process.execPath };

for (const [name, interpreter] of Object.entries(programs)) {
	test(`${name} takes the documented steps`, () => {
		const program = fileURLToPath(new URL(`../../conformance/fixtures/${name}`, import.meta.url));
		const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'polyspawn-fixture-')));
		const take = (...steps) =>
			spawnSync(interpreter, [program, ...steps], { cwd, input: 'in', env: { A: 'b' }, encoding: 'utf8' });
		const writing = take(
			'out:a:%s',
			'err:e',
			'hex:c3a9',
			'fill:2',
			'cat',
			'env:A',
			'env:B',
			'cwd',
			'pid',
			'args',
			'',
			'cat',
		);
		const waiting = take('mkdir:a/b', 'touch:a/b/c', 'chmod:a/b/c', 'await:a/b/c', 'sleep:0.01', 'exit:3', 'out:late');
		const unknown = take('dance');
		rmSync(cwd, { recursive: true });

		assert.equal([writing.stdout, writing.stderr], [`a:%séxxinb\n(unset)\n${cwd}\n${writing.pid}\n[]\n[cat]\n`, 'e']);
		assert.equal([waiting.status, waiting.stdout, waiting.stderr], [3, '', '']);
		assert.equal([unknown.status, unknown.stderr], [64, 'Unknown step: dance\n']);
	});
}

test.run();
