import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { run, which } from 'polyspawn';

/** Programs that examples start, and that a POSIX system may lack. */
const TOOLS = ['git', 'python3'];

const limited = run({ concurrency: 2, timeout: 60_000, killDescendants: true, reject: false });

/** Why this machine cannot run an example, if it cannot. */
export function findObstacle({ code }) {
	if (process.platform === 'win32') return 'needs a POSIX system';
	const missing = TOOLS.find((tool) => new RegExp(`\\b${tool}\\b`).test(code) && which(tool) === undefined);
	return missing && `needs ${missing}`;
}

/** Runs an example on Node, in an empty folder inside `parent`. */
export async function execute({ file }, parent) {
	const script = file.endsWith('ts') ? await stripTypes(file) : file;
	const cwd = mkdtempSync(join(parent, 'cwd-'));
	return limited(process.execPath, [script], { cwd, stdin: 'ignore', all: true });
}

async function stripTypes(file) {
	const outfile = file.replace(/ts$/, 'js');
	await build({ entryPoints: [file], outfile, target: 'node20' });
	return outfile;
}
