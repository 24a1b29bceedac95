import path from 'node:path';
import { backend, isExecutable } from 'polyspawn';
import { kindOf, readText } from '../files/entries.ts';
import { Sandbox } from '../sandbox/sandbox.ts';
import { writeLauncher } from '../sandbox/stubs.ts';
import { readJson } from '../stored/json.ts';

/** The sandbox of a page. `guide.md` starts with a copy of `guide.in`, and can run the commands of its own package. */
export function createPageSandbox(page: string, project: string): Sandbox {
	const from = page.replace(/\.\w+$/, '.in');
	const sandbox = new Sandbox(kindOf(from) === 'folder' ? { from } : {}, project);
	sandbox.guarding(() => {
		for (const [name, file] of findBins(path.dirname(page))) writeLauncher(sandbox.programs, name, commandFor(file));
	});
	return sandbox;
}

/** The `bin` of the nearest package, which no package manager links into that package itself. */
function findBins(folder: string): [name: string, file: string][] {
	const manifest = path.join(folder, 'package.json');
	if (kindOf(manifest) !== 'file') return path.dirname(folder) === folder ? [] : findBins(path.dirname(folder));
	const { name, bin } = (readJson(manifest, manifest).value ?? {}) as { name?: string; bin?: string | object };
	const entries = typeof bin === 'string' ? [[name ?? folder, bin]] : Object.entries(bin ?? {});
	return entries.map(([command, file]) => [path.basename(command), path.resolve(folder, String(file))]);
}

/** Only an install makes a script executable. JavaScript runs under the current runtime, and the rest as its `#!` says. */
function commandFor(file: string): string[] {
	const runner = /\.[cm]?js$/.test(file) ? backend.host.scriptRunner?.() : undefined;
	if (runner) return [runner.file, ...runner.args, file];
	if (kindOf(file) !== 'file' || isExecutable(file)) return [file];
	const interpreter = /^#!(.*)/.exec(readText(file))?.[1]?.match(/\S+/g) ?? [];
	return [...interpreter, file];
}
