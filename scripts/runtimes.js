import { statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const tools = fileURLToPath(new URL('../tools/node_modules', import.meta.url));
const extension = process.platform === 'win32' ? '.exe' : '';

/** Bun's package for this platform. In the package `bun`, pnpm spends 20 seconds looking for its commands' shebangs. */
export const bunPackage = `@oven/bun-${process.platform.replace('win32', 'windows')}-${process.arch.replace('arm64', 'aarch64')}`;

/**
 * The four runtimes that load `polyspawn`, each with its executable (`undefined` when it is absent) and the arguments
 * that go before a script. `DENO`, `BUN` and `FIBJS` come first, then the dev dependencies, then PATH.
 */
export function findRuntimes() {
	// The commands in node_modules/.bin are wrappers, which stand between a test and the runtime's pid and signals.
	return [
		{ name: 'node', file: process.execPath, args: [] },
		{ name: 'deno', file: locate('deno', join(tools, 'deno', `deno${extension}`)), args: ['run', '-A'] },
		{ name: 'bun', file: locate('bun', join(tools, bunPackage, 'bin', `bun${extension}`)), args: [] },
		{ name: 'fibjs', file: locate('fibjs'), args: [] },
	];
}

/** Those and Bare, which loads only `@polyspawn/bare`. `BARE` chooses its executable. */
export function findAllRuntimes() {
	const installed = join(tools, `bare-runtime-${process.platform}-${process.arch}`, 'bin', `bare${extension}`);
	return [...findRuntimes(), { name: 'bare', file: locate('bare', installed), args: [] }];
}

function locate(name, ...installed) {
	const variable = name.toUpperCase();
	const chosen = process.env[variable];
	if (!chosen) return [...installed, ...inPath(name)].find(isFile);

	const file = [resolve(chosen), ...inPath(chosen)].find(isFile);
	if (file === undefined) throw new Error(`${variable} is set to "${chosen}", but there is no such file.`);
	return file;
}

function inPath(name) {
	return (process.env.PATH ?? '').split(delimiter).map((folder) => resolve(folder, name + extension));
}

function isFile(path) {
	try {
		return statSync(path).isFile();
	} catch {
		return false;
	}
}
