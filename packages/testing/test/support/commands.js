import { runner, runSpecs } from '@polyspawn/testing';
import { makeFolder } from './setting.js';

/** A chain that tests a shell script. */
export const sh = (script, options) => runner(options).spawn('sh', ['-c', script]);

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
