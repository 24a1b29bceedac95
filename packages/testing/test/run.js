// Runs the tests against the built package, on every runtime that is found: `node test/run.js [runtime…] [topic…]`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { findRuntimes } from '../../../scripts/runtimes.js';
import { tally } from '../../../scripts/tally.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const words = process.argv.slice(2);
const everyRuntime = findRuntimes();
const named = everyRuntime.filter(({ name }) => words.includes(name));
const topics = words.filter((word) => !named.some(({ name }) => name === word));
const files = readdirSync(join(root, 'test'), { recursive: true })
	.filter((file) => file.endsWith('.test.js') && (topics.length === 0 || topics.some((topic) => file.includes(topic))))
	.sort();

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'polyspawn-testing-')));
const results = await Promise.all((named.length > 0 ? named : everyRuntime).map(testOn));
rmSync(scratch, { recursive: true, force: true });

const sum = (field) => results.reduce((total, result) => total + result[field], 0);
console.log(`${sum('passed')} passed, ${sum('failed')} failed`);
process.exitCode = sum('failed') > 0 ? 1 : 0;

async function testOn({ name, file, args }) {
	if (file === undefined) {
		console.log(`${name}: not run, since it was not found`);
		return { passed: 0, failed: 0 };
	}
	const setting = { root, scratch: join(scratch, name), node: process.execPath, runtime: [file, ...args] };
	const child = spawn(file, [...args, await bundle(name, setting)], {
		stdio: ['ignore', 'pipe', 'pipe'],
		timeout: 300_000,
	});
	let output = '';
	for (const stream of [child.stdout, child.stderr]) {
		stream.setEncoding('utf8').on('data', (text) => {
			output += text;
		});
	}
	const [exitCode] = await once(child, 'close');
	const counts = tally(output, exitCode);
	if (counts.failed > 0) console.log(output);
	console.log(`${name}: ${counts.passed} passed, ${counts.failed} failed`);
	return counts;
}

/** One file for each runtime, which loads the package from `dist/`. fibjs takes CommonJS only. */
async function bundle(name, setting) {
	const [format, extension] = name === 'fibjs' ? ['cjs', 'cjs'] : ['esm', 'js'];
	const outfile = join(root, '.turbo', 'tests', `${name}.${extension}`);
	const external = { '@polyspawn/testing': `../../dist/index.${extension}`, polyspawn: 'polyspawn' };
	const keepExternal = (esbuild) =>
		esbuild.onResolve({ filter: /^@?polyspawn/ }, ({ path }) => ({ path: external[path], external: true }));
	await build({
		stdin: {
			contents: files.map((file) => `import ${JSON.stringify(`./test/${file}`)};`).join('\n'),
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
