import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's folder. */
export const root = fileURLToPath(new URL('..', import.meta.url));

process.env.PATH = [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter);

/** Runs a command line with the workspace's tools on PATH. If it fails, so does this process. */
export function shell(command, options) {
	const { status, stdout } = spawnSync(command, {
		shell: true,
		cwd: root,
		stdio: 'inherit',
		encoding: 'utf8',
		...options,
	});
	if (status === 0) return stdout;
	console.error(`${stdout ?? ''}\nFailed: ${command}`);
	process.exit(status ?? 1);
}

/** Like `shell`, but returns the standard output, and shows it only on failure. */
export function capture(command, options) {
	return shell(command, { stdio: ['ignore', 'pipe', 'inherit'], ...options });
}
