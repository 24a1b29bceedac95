import fs from 'node:fs';
import path from 'node:path';
import { kindOf, realPath, writeFile } from './entries.ts';
import { randomName } from './temporary.ts';

/** Replaces a file in one step, so that no reader and no crash sees half of it. A link stays a link, and a mode stays. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
	const target = realPath(file);
	const kind = kindOf(target);
	if (kind !== 'file' && kind !== 'missing') throw new Error(`${file} is a ${kind}, not a file.`);
	const draft = path.join(path.dirname(target), randomName('.polyspawn-'));
	try {
		writeFile(draft, content);
		if (kind === 'file') fs.chmodSync(draft, fs.statSync(target).mode & 0o777);
		fs.renameSync(draft, target);
	} finally {
		if (fs.existsSync(draft)) fs.unlinkSync(draft);
	}
}
