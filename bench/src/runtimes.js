import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findRuntimes } from '../../scripts/runtimes.js';

const TITLES = { node: 'Node', deno: 'Deno', bun: 'Bun', fibjs: 'fibjs' };
const GARBAGE_FLAGS = { node: ['--expose-gc'], deno: ['--v8-flags=--expose-gc'] };
const VERSION_SCRIPT = fileURLToPath(new URL('probes/version.cjs', import.meta.url));
const PROBE_TIMEOUT_MILLISECONDS = 300_000;

/** The runtimes that are found, each with a title, and the names of the others. `nodes` are more versions of Node. */
export function listRuntimes(nodes) {
	const [node, ...others] = findRuntimes();
	const all = [node, ...nodes.map((file) => ({ ...node, file })), ...others];
	const found = all.filter(({ file }) => file).map((runtime) => ({ ...runtime, version: versionOf(runtime) }));
	const titleOf = ({ name, version }) => TITLES[name] + (name === 'node' ? ` ${version.split('.')[0]}` : '');
	return {
		found: found.map((runtime) => ({ ...runtime, title: titleOf(runtime) })),
		absent: all.filter(({ file }) => !file).map(({ name }) => name),
	};
}

/** Not with `--version`, to which fibjs may answer nothing. */
function versionOf({ name, file, args }) {
	const { stdout, error } = spawnSync(file, [...args, VERSION_SCRIPT, name], { encoding: 'utf8' });
	if (error) throw error;
	return /\d+\.\d+\.\d+/.exec(stdout)[0];
}

/** Runs a probe in a fresh process, and gives its answer. Throws if it fails, as it does on a wrong output. */
export function probe({ folder }, { name, title, file, args }, script, task) {
	// A flag for V8 would set aside the compiled code that a runtime starts from.
	const flags = script === 'warm.js' || script === 'scaling.js' ? (GARBAGE_FLAGS[name] ?? []) : [];
	const { status, stdout, stderr, error } = spawnSync(
		file,
		[...args, ...flags, name === 'fibjs' ? 'fibjs.cjs' : script, JSON.stringify(task)],
		{ cwd: folder, encoding: 'utf8', timeout: PROBE_TIMEOUT_MILLISECONDS },
	);
	if (status !== 0) throw new Error(`${script} failed on ${title} for ${JSON.stringify(task)}\n${error ?? stderr}`);
	return JSON.parse(stdout);
}
