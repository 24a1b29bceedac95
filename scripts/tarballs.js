// Packs every public package into tarballs/.
import './build.js';
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pack } from './packages.js';
import { root } from './shell.js';

const destination = join(root, 'tarballs');
rmSync(destination, { recursive: true, force: true });
for (const tarball of Object.values(pack(destination))) console.log(relative(root, tarball));

// npm reads `tarballs/name.tgz`, with nothing in front, as a GitHub repository.
console.log(`\nTo use them in another folder: npm install ${join(destination, '*.tgz')}`);
