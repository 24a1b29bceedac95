import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';

// A user's shell has none of what our package manager and test runner put in the environment.
const OURS = /^(npm_(package|lifecycle|command|execpath)|pnpm_|(NODE_PATH|PATH|FORCE_COLOR)$)/i;
const OUR_NPM_SETTINGS = /^npm_config_(user_agent|local_prefix|dir|loglevel|reporter)$/i;
const inherited = Object.entries(process.env).filter(([name]) => !OURS.test(name) && !OUR_NPM_SETTINGS.test(name));
const PATH = process.env.PATH.split(delimiter)
	.filter((folder) => !folder.endsWith('.bin'))
	.join(delimiter);
const environment = { ...Object.fromEntries(inherited), PATH, NO_COLOR: '1', MAIN_JOB_NODE: process.execPath };

/** Runs a program as a user would, and resolves with `{stdout, stderr}`. It does not use the library under test. */
export function execute(file, args, { cwd, env, timeout = 180_000 }) {
	// npm is a batch file on Windows.
	const shell = process.platform === 'win32' && file === 'npm';
	const options = { cwd, env: { ...environment, ...env }, timeout, shell };
	return new Promise((resolve, reject) => {
		execFile(file, shell ? args.map((text) => `"${text}"`) : args, options, (error, stdout, stderr) => {
			if (error) reject(new Error(`${error.message}\n${stdout}`));
			else resolve({ stdout, stderr });
		});
	});
}
