// Rewrites api/, the checked-in listing of the public API.
import './build.js';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

// It needs TypeScript, which is only there once the import above has run.
const { listPublicApi } = await import('./api-listing.js');

const listings = listPublicApi();
const folder = join(root, 'api');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [file, text] of listings) writeFileSync(join(folder, file), text);
