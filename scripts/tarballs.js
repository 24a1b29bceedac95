// Packs every public package into tarballs/.
import './build.js';
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pack } from './packages.js';
import { root } from './shell.js';

const destination = join(root, 'tarballs');
rmSync(destination, { recursive: true, force: true });
for (const tarball of Object.values(pack(destination))) console.log(relative(root, tarball));
