import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { capture } from './shell.js';

/** Every package of the workspace, the root included: its folder and its package.json. */
export function listPackages() {
	return JSON.parse(capture('pnpm list --recursive --depth=-1 --json')).map(({ path }) => ({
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
	const packed = JSON.parse(capture(`pnpm pack ${publicFilters()} --json --pack-destination "${destination}"`));
	return Object.fromEntries(packed.map(({ name, filename }) => [name, filename]));
}

function publicFilters() {
	return listPublicPackages()
		.map(({ manifest }) => `--filter=${manifest.name}`)
		.join(' ');
}
