import assert from 'node:assert';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { addressFile } from './address.js';

const readAddress = () => (existsSync(addressFile) ? readFileSync(addressFile, 'utf8') : '');
while (!readAddress()) await setTimeout(50);
const address = readAddress();
rmSync(addressFile);

for (const [path, status] of Object.entries({ '/health': 200, '/missing': 404 })) {
	assert.equal((await fetch(address + path)).status, status);
	console.log(`ok: ${path} gives ${status}`);
}
