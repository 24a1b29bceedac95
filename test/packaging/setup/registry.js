import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, realpathSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { root } from '../../../scripts/shell.js';
import { execute } from './execute.js';
import { createFolder } from './project.js';
import { tarballs } from './tarballs.js';

/**
 * Serves our tarballs, and those of cross-spawn's tree, as a registry on the loopback interface. Package managers then
 * resolve them by name and version, as they will once they are published. Deno installs a tarball in no other way.
 */
export async function startRegistry(otherTarballs = []) {
	const routes = new Map();
	const versionsOf = new Map();
	const server = createServer(({ url }, response) => {
		const { type, body } = routes.get(decodeURIComponent(url)) ?? { type: 'application/json' };
		response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body ?? '{}');
	});
	await once(server.listen(0, '127.0.0.1').unref(), 'listening');
	const url = `http://127.0.0.1:${server.address().port}`;

	for (const tarball of [...Object.values(tarballs), ...(await dependencies()), ...otherTarballs]) {
		const path = `/-/${basename(tarball)}`;
		const body = readFileSync(tarball);
		const integrity = `sha512-${createHash('sha512').update(body).digest('base64')}`;
		const manifest = { ...(await readManifest(tarball)), dist: { tarball: url + path, integrity } };
		const { name, version } = manifest;
		versionsOf.set(name, { ...versionsOf.get(name), [version]: manifest });
		const versions = versionsOf.get(name);
		// Yarn 4 holds back a version until it is some days old.
		const time = Object.fromEntries(Object.keys(versions).map((key) => [key, '2020-01-01T00:00:00.000Z']));
		const listing = { name, 'dist-tags': { latest: version }, versions, time };
		routes.set(path, { type: 'application/octet-stream', body });
		routes.set(`/${name}`, { type: 'application/json', body: JSON.stringify(listing) });
	}
	return { url, close: () => server.close() };
}

async function readManifest(tarball) {
	const { stdout } = await execute('tar', ['-xzOf', basename(tarball), 'package/package.json'], {
		cwd: dirname(tarball),
	});
	return JSON.parse(stdout);
}

let packed;

function dependencies() {
	packed ??= packDependencies();
	return packed;
}

async function packDependencies() {
	// pnpm links a package's dependencies beside it.
	const folders = new Set([realpathSync(join(root, 'node_modules', 'cross-spawn'))]);
	for (const folder of folders) {
		const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
		for (const name of Object.keys(manifest.dependencies ?? {})) folders.add(realpathSync(join(folder, '..', name)));
	}

	const cwd = createFolder('dependencies');
	const { stdout } = await execute('npm', ['pack', '--ignore-scripts', '--json', ...folders], { cwd });
	return Object.values(JSON.parse(stdout)).map(({ filename }) => join(cwd, filename));
}
