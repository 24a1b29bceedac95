import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { realPath } from './entries.ts';

let count = 0;

/** A name that is new even where a test has made `Math.random` repeat itself. */
export function randomName(prefix: string): string {
	return `${prefix}${process.pid}-${count++}-${Math.random().toString(36).slice(2, 8)}`;
}

/** Creates a folder that only this user can enter, and gives its real path. fibjs has no `mkdtemp`. */
export function makeTemporaryFolder(): string {
	const parent = realPath(os.tmpdir());
	if (typeof fs.mkdtempSync === 'function') return fs.mkdtempSync(path.join(parent, 'polyspawn-'));
	const folder = path.join(parent, randomName('polyspawn-'));
	fs.mkdirSync(folder, 0o700);
	return folder;
}
