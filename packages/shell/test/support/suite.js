// Prepares the suite and runs it, for `run.js` and `wine.ts`.
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { runBatch } from '../../../../scripts/batch.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The test files that match one of the topics, or all. */
export const listTests = (topics) =>
	readdirSync(join(root, 'test'))
		.filter(
			(file) => file.endsWith('.test.js') && (topics.length === 0 || topics.some((topic) => file.includes(topic))),
		)
		.sort();

/** One file with everything in it, which a user who cannot read the repository can run. fibjs takes CommonJS only. */
const bundle = (contents, outfile, define) =>
	build({
		stdin: { contents, resolveDir: root },
		// A test that never settles would otherwise end with 0 on fibjs. uvu resets this after a full pass.
		banner: { js: 'process.exitCode = 1;' },
		tsconfig: join(root, 'tsconfig.json'),
		external: ['@lydell/node-pty'],
		// The `main` of jsonc-parser, which the fake backend's package holds, hides its imports from bundlers.
		mainFields: ['module', 'main'],
		supported: { 'dynamic-import': false },
		logLevel: 'error',
		bundle: true,
		ignoreAnnotations: true,
		platform: 'node',
		target: 'es2022',
		format: 'cjs',
		define,
		outfile,
	});

/** Writes `tool.cjs` and `polyspawn-sh.cjs` into a folder. */
export async function writePrograms(folder) {
	copyFileSync(join(root, 'test/fixtures/tool.cjs'), join(folder, 'tool.cjs'));
	const entry =
		"import { main } from './src/cli/main.ts'; main(process.argv.slice(2)).then((code) => process.exit(code));";
	await bundle(entry, join(folder, 'polyspawn-sh.cjs'));
}

/** Writes these tests as one file. */
export function writeTests(files, outfile, setting) {
	// The suites start only when all have loaded: on fibjs, uvu's timer could fire during a `require`.
	const imports = files.map((file, index) => `import suite${index} from './test/${file}';`);
	const entry = [...imports, ...files.map((_, index) => `suite${index}.run();`)].join('\n');
	return bundle(entry, outfile, { SETTING: JSON.stringify(setting) });
}

/** Runs a file of tests, prints its output if any failed, and gives the counts. */
export async function runTests(name, command, options) {
	const { output, ...counts } = await runBatch(command, options);
	if (counts.failed > 0) console.log(output);
	console.log(`${name}: ${counts.passed} passed, ${counts.failed} failed`);
	return counts;
}
