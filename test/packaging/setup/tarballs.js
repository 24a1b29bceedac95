import { pack } from '../../../scripts/packages.js';
import { execute } from './execute.js';
import { createFolder, createProject } from './project.js';

/** The path of each public package's tarball, by name. */
export const tarballs = pack(createFolder('tarballs'));

let installation;

/** The project in which `npm install tarballs/*.tgz` has been run. The tests share it. */
export function installedProject() {
	installation ??= install();
	return installation;
}

async function install() {
	const cwd = createProject('all-tarballs');
	await execute('npm', ['install', '--prefer-offline', '--no-audit', ...Object.values(tarballs)], { cwd });
	return cwd;
}
