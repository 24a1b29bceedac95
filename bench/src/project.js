// The probes run in a project of their own, with every library copied into node_modules as npm would lay it out.
// In the workspace, Bun and Deno would follow its tsconfig to the source, and treat a linked package as local code.
import {
	cpSync,
	existsSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	realpathSync,
	rmSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const source = dirname(fileURLToPath(import.meta.url));

/** The libraries that are compared. */
export const LIBRARIES = ['polyspawn', 'execa', 'tinyexec', 'nano-spawn'];

/** Makes the project, which lasts as long as this process. Gives its folder, and what each library installed. */
export function createProject() {
	const folder = mkdtempSync(join(tmpdir(), 'polyspawn-bench-'));
	process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
	for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
	cpSync(join(source, 'probes'), folder, { recursive: true });
	writeFileSync(join(folder, 'package.json'), '{"type": "module"}');

	const placed = new Map();
	const installs = [...LIBRARIES, '@polyspawn/native'].map((name) => {
		const packages = new Map();
		install(name, source, folder, { folder, placed, packages });
		const bytes = [...packages.values()].reduce((total, size) => total + size);
		return { name, version: manifestOf(find(name, source)).version, packages: packages.size, bytes };
	});
	return { folder, installs };
}

/** Copies a package and its dependencies to the top of node_modules, or under `parent` if another version is there. */
function install(name, from, parent, project) {
	const origin = find(name, from);
	if (!project.placed.has(name)) project.placed.set(name, origin);
	const target = join(project.placed.get(name) === origin ? project.folder : parent, 'node_modules', name);
	const manifest = manifestOf(origin);
	// Ours are folders of the repository, of which only this much is published.
	const entries = name.includes('polyspawn')
		? [...manifest.files, 'package.json', 'README.md', 'LICENSE']
		: readdirSync(origin);
	const paths = entries.filter((entry) => entry !== 'node_modules' && existsSync(join(origin, entry)));
	for (const path of paths) cpSync(join(origin, path), join(target, path), { recursive: true });
	project.packages.set(origin, sizeOf(origin, paths));
	// Of koffi's optional packages, only the one for this platform is installed.
	const optional = Object.keys(manifest.optionalDependencies ?? {}).filter((each) => locate(each, origin));
	for (const dependency of [...Object.keys(manifest.dependencies ?? {}), ...optional])
		install(dependency, origin, target, project);
}

function locate(name, from) {
	const candidate = join(from, 'node_modules', name);
	if (existsSync(candidate)) return realpathSync(candidate);
	return dirname(from) === from ? undefined : locate(name, dirname(from));
}

function find(name, from) {
	const folder = locate(name, from);
	if (!folder) throw new Error(`${name} is not installed. Run \`npm run setup\`.`);
	return folder;
}

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function sizeOf(folder, names) {
	return names.reduce((total, name) => {
		const path = join(folder, name);
		const stats = statSync(path);
		return total + (stats.isDirectory() ? sizeOf(path, readdirSync(path)) : stats.size);
	}, 0);
}

/** The path of a text file of numbered lines with no final newline, which is written on first use. */
export function textFile({ folder }, { lines, bytes }) {
	const path = join(folder, `${lines ?? bytes}.txt`);
	if (existsSync(path)) return path;
	const text = Array.from(
		{ length: lines ?? 10_000 },
		(_, index) => `${index} ${'some output '.repeat(1 + (index % 5))}`,
	);
	writeFileSync(path, lines ? text.join('\n') : Buffer.alloc(bytes, text.join('\n')).fill('.', bytes - 1));
	return path;
}
