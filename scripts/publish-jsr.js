// Publishes to JSR. Its arguments, such as --dry-run, go to `deno publish`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stageJsrPackages } from './jsr.js';
import { shell } from './shell.js';

const folder = mkdtempSync(join(tmpdir(), 'polyspawn-jsr-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

stageJsrPackages(folder);
shell(['deno publish', ...process.argv.slice(2)].join(' '), { cwd: folder });
