// Installs the workspace on a machine that has only Node and npm.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, shell } from './shell.js';

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'));
// pnpm takes many seconds to find that it has nothing to do, so the lockfile of the last complete install is kept.
const installed = join(root, 'node_modules', '.installed-lock.yaml');

if (!existsSync(installed) || !lockfile.equals(readFileSync(installed))) {
	const install = 'pnpm install --frozen-lockfile --config.confirmModulesPurge=false';
	shell(`npm exec --yes --package=${packageManager} -- ${install}`);
	writeFileSync(installed, lockfile);
}

// The source does not compile without what this writes.
await import('./build/threads.js');
