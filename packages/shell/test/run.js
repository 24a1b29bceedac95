// Runs the tests on every runtime that is found: `node test/run.js [runtime…] [topic…]`.
// SEED and COUNT choose the generated scripts.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { findRuntimes } from '../../../scripts/runtimes.js';
import { generateScripts } from './support/generate.js';
import { listTests, root, runTests, writePrograms, writeTests } from './support/suite.js';

const NOBODY = 65_534;

const words = process.argv.slice(2);
const everyRuntime = findRuntimes();
const named = everyRuntime.filter(({ name }) => words.includes(name));
const topics = words.filter((word) => !named.some(({ name }) => name === word));
const files = listTests(topics);
if (files.length === 0) throw new Error(`No test file matches ${topics.join(' or ')}.`);

// The tests remove files and run generated scripts, so they never run as root.
const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
const base = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'polyspawn-shell-')));
fs.chmodSync(base, 0o755);
const results = [];
try {
	await writePrograms(base);
	const node = withinReach(process.execPath);
	const generated = files.includes('generated.test.js') ? askDash() : undefined;
	const runs = (named.length > 0 ? named : everyRuntime).flatMap((runtime) => testOn(runtime, node, generated));
	if (words.length === 0) runs.push(runTests('built package', [process.execPath, join(root, 'test/built-package.js')]));
	results.push(...(await Promise.all(runs)));
} finally {
	fs.rmSync(base, { recursive: true, force: true });
}

const sum = (field) => results.reduce((total, counts) => total + counts[field], 0);
console.log(`${sum('passed')} passed, ${sum('failed')} failed`);
process.exitCode = sum('failed') > 0 ? 1 : 0;

function makeOwnFolder(name) {
	const folder = join(base, name);
	fs.mkdirSync(folder);
	if (user.uid) fs.chownSync(folder, user.uid, user.gid);
	return folder;
}

/** A program, or a copy of it if it is where the tests' user may not look. */
function withinReach(file) {
	if (!spawnSync(file, ['--version'], { ...user, cwd: base }).error) return file;
	const copy = join(fs.mkdtempSync(join(base, 'bin-')), basename(file));
	fs.chmodSync(join(copy, '..'), 0o755);
	fs.copyFileSync(file, copy);
	return copy;
}

/** Runs the generated scripts under dash, once for all runtimes. Gives the file that holds the results. */
function askDash() {
	if (spawnSync('dash', ['-c', ':']).error)
		return void console.log('generated scripts: not run, since dash was not found');
	const cases = generateScripts(Number(process.env.SEED ?? 1), Number(process.env.COUNT ?? 200)).map(
		(script, index) => {
			const cwd = makeOwnFolder(`dash-${index}`);
			const { stdout, status } = spawnSync('dash', ['-c', script], {
				...user,
				cwd,
				env: { PATH: '/usr/bin:/bin' },
				encoding: 'utf8',
			});
			const contents = fs.readdirSync(cwd).map((name) => [name, fs.readFileSync(join(cwd, name), 'utf8')]);
			return { script, expected: { stdout, status, files: Object.fromEntries(contents) } };
		},
	);
	fs.writeFileSync(join(base, 'generated.json'), JSON.stringify(cases));
	return join(base, 'generated.json');
}

/** Runs the files in two halves at once, since the slowest runtime would leave the other cores idle. */
function testOn({ name, file, args }, node, generated) {
	if (file === undefined) {
		console.log(`${name}: not run, since it was not found`);
		return [];
	}
	const runtime = [withinReach(file), ...args];
	const setting = {
		tool: [node, join(base, 'tool.cjs')],
		command: [...runtime, join(base, 'polyspawn-sh.cjs')],
		generated,
	};
	const isSlow = (each) => /^(generated|posix)/.test(each);
	const halves = [files.filter(isSlow), files.filter((each) => !isSlow(each))].filter((half) => half.length > 0);
	return halves.map(async (half, index) => {
		const scratch = makeOwnFolder(`${name}-${index}`);
		const tests = `${scratch}.cjs`;
		await writeTests(half, tests, { ...setting, scratch });
		// Node would read those certificates at each of its many starts.
		const env = { ...process.env, HOME: scratch, TMPDIR: scratch, NODE_EXTRA_CA_CERTS: undefined };
		if (user.uid) env.PATH = '/usr/local/bin:/usr/bin:/bin';
		return runTests(`${name} (${index + 1} of ${halves.length})`, [...runtime, tests], { ...user, cwd: scratch, env });
	});
}
