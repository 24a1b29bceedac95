// npm runs this to build `polyspawn` when it is installed from git. pnpm runs it too, whenever it installs or packs
// the workspace, but there the build is turbo's job.
import { shell } from './shell.js';

await import('./build/threads.js');
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) shell('tsup');
