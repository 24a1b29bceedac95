import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Unpacks the tarballs of the kit and the core into a new project. Other dependencies are linked, to stay offline. */
export function installKit() {
	const project = realpathSync(mkdtempSync(join(tmpdir(), 'polyspawn-kit-')));
	const installed = (name) => join(project, 'node_modules', name);

	for (const [name, folder] of [
		['@polyspawn/core', 'packages/core'],
		['@polyspawn/conformance', 'conformance'],
	]) {
		const tarball = join(project, 'package.tgz');
		execFileSync('pnpm', ['pack', '--out', tarball], { cwd: join(root, folder), stdio: 'pipe' });
		mkdirSync(installed(name), { recursive: true });
		execFileSync('tar', ['-xzf', tarball, '-C', installed(name), '--strip-components=1']);
	}

	const { bin, dependencies } = JSON.parse(readFileSync(installed('@polyspawn/conformance/package.json'), 'utf8'));
	for (const name of Object.keys(dependencies).filter((name) => name !== '@polyspawn/core')) {
		symlinkSync(realpathSync(join(root, 'conformance/node_modules', name)), installed(name), 'junction');
	}
	return { project, command: join(installed('@polyspawn/conformance'), bin['polyspawn-conformance']) };
}
