import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { evaluate } from './runtimes.js';

const answers = JSON.parse(readFileSync(new URL('../fixtures/answers.json', import.meta.url), 'utf8'));

/** Writes a script that loads a package by `'import'` or by `'require'` and does the main job. Returns its path. */
export function writeMainJob(project, name, loader) {
	const isModule = loader === 'import';
	const script = join(project, `${name.replace(/\W/g, '_')}.${isModule ? 'mjs' : 'cjs'}`);
	const source = isModule
		? `import * as api from '${name}';\nimport job from './main-job.cjs';\njob.print(api);\n`
		: `require('./main-job.cjs').print(require('${name}'));\n`;
	writeFileSync(script, source);
	return script;
}

/** Checks that a script gives the main job's answers, and that the runtime's own adapter gave them. */
export async function assertMainJob(runtime, project, script, ...args) {
	assert.equal(await evaluate(runtime, project, script, ...args), { backend: runtime.name, ...answers });
}
