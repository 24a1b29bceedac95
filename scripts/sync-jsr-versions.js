// Copies each version from package.json to deno.json, which changesets does not know.
import { writeFileSync } from 'node:fs';
import { listJsrPackages } from './jsr.js';

for (const { file, config, manifest } of listJsrPackages()) {
	writeFileSync(file, `${JSON.stringify({ ...config, version: manifest.version }, undefined, '\t')}\n`);
}
