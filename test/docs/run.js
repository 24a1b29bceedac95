// Checks the manual. With --verbose, it also prints what each example prints.
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { formatSummary, runSpecs } from '@polyspawn/testing';
import { root } from '../../scripts/shell.js';
import { compile } from './compile.js';
import { saveExamples } from './examples.js';
import { execute, findObstacle } from './execute.js';
import { findBrokenLinks, findUnlisted } from './links.js';
import { manual, readPage, topics } from './pages.js';

const totals = { passed: 0, failed: 0 };

function report(title, problems) {
	totals[problems.length === 0 ? 'passed' : 'failed'] += 1;
	if (problems.length > 0) console.log(`FAIL ${title}\n${problems.join('\n')}\n`);
}

async function checkRun(example, folder) {
	const obstacle = findObstacle(example);
	if (obstacle) return console.log(`not run: ${example.title} ${obstacle}`);
	const { failed, message, all } = await execute(example, folder);
	if (process.argv.includes('--verbose')) console.log(`--- ${example.title}\n${all}`);
	report(`${example.title} runs`, failed ? [message] : []);
}

const pages = manual.map(readPage);
for (const page of pages.filter(({ links }) => links.length > 0)) {
	report(`the links of ${relative(root, page.path)}`, findBrokenLinks(page, pages));
}
for (const { path } of pages.filter(({ blocks }) => blocks.some(({ language }) => language === 'console'))) {
	// From this folder, whose dependencies put our commands on PATH.
	const transcript = await runSpecs({ cwd: join(root, 'test/docs'), specs: [path], timeout: 60_000 });
	report(`the transcripts of ${relative(root, path)}`, transcript.ok ? [] : [formatSummary(transcript)]);
}
report('README.md lists every page', findUnlisted(readPage(join(root, 'README.md')), topics));

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'polyspawn-docs-')));
try {
	// Examples, and the scripts that they write, then import the built packages as a user's project would.
	symlinkSync(join(root, 'test/docs/node_modules'), join(folder, 'node_modules'), 'junction');
	const examples = saveExamples(pages, folder);
	if (examples.length === 0) throw new Error('Found no example in the manual.');

	const problems = compile([...new Set(examples.map(({ file }) => file))]);
	for (const { title, file } of examples) report(`${title} type-checks`, problems.get(file));
	await Promise.all(examples.filter(({ runs }) => runs).map((example) => checkRun(example, folder)));
} finally {
	rmSync(folder, { recursive: true, force: true });
}

console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed === 0 ? 0 : 1;
