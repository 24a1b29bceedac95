import fs from 'node:fs';
import path from 'node:path';
import { runner, runSpecs } from '@polyspawn/testing';
import { run } from 'polyspawn';
import { makeFolder, root, runtime } from './setting.js';

/** A chain that tests a shell script. */
export const sh = (script, options) => runner(options).spawn('sh', ['-c', script]);

/** Runs code that has `runner` in a process of its own, from its second line on. */
export function inProcess(code, cwd = makeFolder(), [file, ...args] = runtime) {
	const head = `const { runner } = require(${JSON.stringify(path.join(root, 'dist/index.cjs'))});`;
	fs.writeFileSync(path.join(cwd, 'test.cjs'), `${head}\n${code}`);
	return run(file, [...args, 'test.cjs'], { cwd, reject: false });
}

/** A chain that tests `polyspawn-test`, in a new folder with these files. */
export const command = (files, ...args) =>
	runner()
		.cwd(makeFolder(files))
		.spawn(runtime[0], [...runtime.slice(1), path.join(root, 'bin/polyspawn-test.cjs'), ...args])
		.timeout(120_000);

/** Runs steps as one spec, in a new folder, and gives their results. */
export async function runSteps(validations, spec = {}, files = {}) {
	const report = await runSpecs({ cwd: makeFolder(files), specs: [{ validations, ...spec }] });
	if (report.errors.length > 0) throw new Error(report.errors[0].message);
	return report.specs[0].steps;
}

/** Runs the specs among these files, in a new folder. */
export const runFiles = (files, options) => runSpecs({ cwd: makeFolder(files), ...options });

export const statuses = (steps) => steps.map(({ status }) => status).join(' ');
export const messages = (step) => step.failures.map(({ message }) => message).join('\n');

/** A `console` block of these lines. */
export const block = (...lines) => `${['```console', ...lines, '```'].join('\n')}\n`;

/** Runs this content as `page.md`, in a new folder. */
export async function runPage(content, options) {
	const folder = makeFolder({ 'page.md': content });
	return { folder, ...(await runSpecs({ cwd: folder, specs: ['page.md'], ...options })) };
}
