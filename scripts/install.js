// Installs the workspace on a machine that has only Node and npm.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { capture, root, shell } from './shell.js';

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const install = 'pnpm install --frozen-lockfile --config.confirmModulesPurge=false';

if (existsSync(join(root, 'node_modules', '.bin', 'pnpm'))) capture(install);
else shell(`npm exec --yes --package=${packageManager} -- ${install}`);
