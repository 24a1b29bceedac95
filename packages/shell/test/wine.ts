// Runs the portable tests on the Windows build of Node, under Wine: `tsx test/wine.ts [topic…]`.

import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withWindowsNode } from '../../../conformance/workspace/wine-prefix.ts';
import { tally } from '../../../scripts/tally.js';
import { listTests, writePrograms, writeTests } from './support/suite.js';

const { passed, failed } = await withWindowsNode(async (node) => {
	const folder = join(process.env.WINEPREFIX as string, 'drive_c', 'tests');
	mkdirSync(join(folder, 'scratch'), { recursive: true });
	await writePrograms(folder);
	const setting = {
		scratch: 'C:\\tests\\scratch',
		tool: [node, 'C:\\tests\\tool.cjs'],
		command: [node, 'C:\\tests\\polyspawn-sh.cjs'],
	};
	const files = listTests(process.argv.slice(2)).filter((file: string) => !/^(posix|generated)/.test(file));
	await writeTests(files, join(folder, 'tests.cjs'), setting);
	// Node under Wine cannot open a socket of Linux's as its stdout.
	const log = openSync(join(folder, 'log'), 'a');
	const { status } = spawnSync('wine', [node, 'C:\\tests\\tests.cjs'], {
		cwd: folder,
		stdio: ['ignore', log, log],
		timeout: 900_000,
	});
	closeSync(log);
	const output = readFileSync(join(folder, 'log'), 'utf8');
	console.log(output);
	return tally(output, status);
});

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
