// Times @polyspawn/shell beside dax, zx and Bun's `$`, and beside `.pipe()`: `node src/shell.js [runtime…]`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listRuntimes } from './runtimes.js';

const probe = fileURLToPath(new URL('probes/shell.js', import.meta.url));
const named = process.argv.slice(2);
// The peers are ES modules, which fibjs cannot load.
const runtimes = listRuntimes([]).found.filter(
	({ name }) => name !== 'fibjs' && (named.length === 0 || named.includes(name)),
);

console.log(`${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}. Medians, in milliseconds.`);
for (const { name, version, file, args } of runtimes) {
	console.log(`\n## ${name} ${version}`);
	const cwd = mkdtempSync(join(tmpdir(), 'polyspawn-bench-'));
	const { status } = spawnSync(file, [...args, probe], { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
	rmSync(cwd, { recursive: true });
	if (status !== 0) process.exitCode = 1;
}
