// Installs a project's packages, with the package manager that wrote its lock file.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { run } from 'polyspawn';

const [project] = process.argv.slice(2);
if (!project) {
	console.error('Usage: node install-packages.js FOLDER');
	process.exit(2);
}

const commands = {
	'pnpm-lock.yaml': ['pnpm', 'install', '--frozen-lockfile'],
	'bun.lock': ['bun', 'install', '--frozen-lockfile'],
	'yarn.lock': ['yarn', 'install'],
	'package-lock.json': ['npm', 'ci'],
};
const lockFile = Object.keys(commands).find((name) => existsSync(join(project, name)));
const command = commands[lockFile] ?? ['npm', 'install'];

// The output is shown as it comes, and also kept for the error.
const shown = ['inherit', 'pipe'];
await run({ cwd: project, stdout: shown, stderr: shown })`${command}`;
console.log(`Installed with: ${command.join(' ')}`);
