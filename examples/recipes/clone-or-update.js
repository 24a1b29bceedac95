// Clones a git repository, or brings an earlier clone up to date.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { retry, run } from 'polyspawn';

const [repository, folder] = process.argv.slice(2);
if (!folder) {
	console.error('Usage: node clone-or-update.js REPOSITORY FOLDER');
	process.exit(2);
}

// Nobody is there to type a password, so git must fail rather than ask for one.
const git = run({ env: { GIT_TERMINAL_PROMPT: '0' }, timeout: 600_000 });
const isCloned = existsSync(join(folder, '.git'));

// After `--`, a name that starts with a dash cannot pass for an option.
const download = () =>
	isCloned ? git({ cwd: folder })`git pull --ff-only` : git`git clone -- ${repository} ${folder}`;
await retry(download, { retries: 2, delay: 1000, when: (error) => /unable to access|early EOF/.test(error.stderr) });

const { stdout: subject } = await git({ cwd: folder })`git log -1 --format=%s`;
console.log(`${isCloned ? 'Updated' : 'Cloned'}: ${subject}`);
