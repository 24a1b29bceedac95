// Runs the tests against the built package, on every runtime that is found: `node test/run.js [runtime…] [topic…]`.
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { runBatch } from '../../../scripts/batch.js';
import { findRuntimes } from '../../../scripts/runtimes.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const words = process.argv.slice(2);
const everyRuntime = findRuntimes();
const named = everyRuntime.filter(({ name }) => words.includes(name));
const topics = words.filter((word) => !named.some(({ name }) => name === word));
const files = readdirSync(join(root, 'test'), { recursive: true })
	.filter((file) => file.endsWith('.test.js') && (topics.length === 0 || topics.some((topic) => file.includes(topic))))
	.sort();

if (files.length === 0) throw new Error(`No test file matches ${topics.join(' or ')}.`);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'polyspawn-testing-')));
const results = await Promise.all((named.length > 0 ? named : everyRuntime).map(testOn));
rmSync(scratch, { recursive: true, force: true });

console.log(`${sum(results, 'passed')} passed, ${sum(results, 'failed')} failed`);
process.exitCode = sum(results, 'failed') > 0 ? 1 : 0;

function sum(counts, field) {
	return counts.reduce((total, count) => total + count[field], 0);
}

async function testOn({ name, file, args }) {
	if (file === undefined) {
		console.log(`${name}: not run, since it was not found`);
		return { passed: 0, failed: 0 };
	}
	// Two processes, so that the slowest runtime can use two cores.
	const halves = [0, 1].map((half) => files.filter((_, index) => index % 2 === half)).filter((half) => half.length > 0);
	const runs = await Promise.all(halves.map((half, index) => testFiles(`${name}${index}`, [file, ...args], half)));
	const counts = { passed: sum(runs, 'passed'), failed: sum(runs, 'failed') };
	console.log(`${name}: ${counts.passed} passed, ${counts.failed} failed`);
	return counts;
}

async function testFiles(name, runtime, files) {
	const setting = { root, scratch: join(scratch, name), node: process.execPath, runtime };
	// Some tests try to delete the current folder and the home folder, so neither is a real one.
	const home = join(setting.scratch, 'user', 'home');
	mkdirSync(home, { recursive: true });
	const { output, ...counts } = await runBatch([...runtime, await bundle(name, files, setting)], {
		cwd: home,
		// The sandboxes that failing tests keep go with the scratch folder.
		env: { ...process.env, HOME: home, TMPDIR: setting.scratch },
	});
	if (counts.failed > 0) console.log(`${runtime[0]}:\n${output}`);
	return counts;
}

/** One file, which loads the package from `dist/`. fibjs takes CommonJS only. */
async function bundle(name, files, setting) {
	const [format, extension] = name.startsWith('fibjs') ? ['cjs', 'cjs'] : ['esm', 'js'];
	const outfile = join(root, '.turbo', 'tests', `${name}.${extension}`);
	const external = { '@polyspawn/testing': `../../dist/index.${extension}` };
	const keepExternal = (esbuild) =>
		esbuild.onResolve({ filter: /^@?polyspawn/ }, ({ path }) => ({ path: external[path] ?? path, external: true }));
	// The suites start only when all have loaded: on fibjs, uvu's timer could fire during a `require`.
	const imports = files.map((file, index) => `import suite${index} from ${JSON.stringify(`./test/${file}`)};`);
	const entry = [...imports, ...files.map((_, index) => `suite${index}.run();`)].join('\n');
	await build({
		stdin: {
			contents: entry,
			resolveDir: root,
		},
		// A test that never settles would otherwise end with 0 on fibjs. uvu resets this after a full pass.
		banner: { js: 'process.exitCode = 1;' },
		define: { SETTING: JSON.stringify(setting) },
		plugins: [{ name: 'external', setup: keepExternal }],
		bundle: true,
		ignoreAnnotations: true,
		platform: 'node',
		target: 'es2022',
		format,
		outfile,
	});
	return outfile;
}
