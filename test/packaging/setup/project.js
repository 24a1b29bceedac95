import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'polyspawn-packaging-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** An empty folder outside the checkout, removed when the tests end. */
export function createFolder(name) {
	const folder = join(scratch, name);
	mkdirSync(folder);
	return folder;
}

/** A user's project, with the fixtures in it and nothing installed yet. */
export function createProject(name) {
	const folder = createFolder(name);
	cpSync(fileURLToPath(new URL('../fixtures', import.meta.url)), folder, { recursive: true });
	writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'project', private: true }));
	return folder;
}
