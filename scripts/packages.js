import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { capture } from './shell.js';

/** pnpm takes most of a second to find them. */
let projects;

/** Every package of the workspace, the root included: its folder and its package.json. */
export function listPackages() {
	projects ??= JSON.parse(capture('pnpm list --recursive --depth=-1 --json'));
	return projects.map(({ path }) => ({
		folder: path,
		manifest: JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')),
	}));
}

/** The packages that are published to npm. */
export function listPublicPackages() {
	return listPackages().filter(({ manifest }) => !manifest.private);
}

/** Packs the public packages, which must have been built, into `destination`. Returns each one's tarball by name. */
export function pack(destination) {
	const manifests = listPublicPackages().map(({ manifest }) => manifest);
	capture(`pnpm ${manifests.map(({ name }) => `--filter=${name}`).join(' ')} pack --pack-destination "${destination}"`);
	return Object.fromEntries(
		manifests.map(({ name, version }) => [name, join(destination, `${fileName(name)}-${version}.tgz`)]),
	);
}

/** A package's name as part of a file's: `@polyspawn/core` gives `polyspawn-core`. */
export function fileName(name) {
	return name.replace('@', '').replaceAll('/', '-');
}
