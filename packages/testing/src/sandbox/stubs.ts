import fs from 'node:fs';
import path from 'node:path';
import { backend, quote, UnsupportedError } from 'polyspawn';
import { writeFile } from '../files/entries.ts';
import type { Stub } from './options.ts';

const isWindows = () => backend.host.platform === 'win32';
const forSh = (word: string) => quote(word, '/bin/sh');

export function writeStub(folder: string, name: string, stub: Stub): void {
	if (isWindows()) throw new UnsupportedError('stubs', 'Windows', 'A stub is a script for `sh`.');
	writeScript(path.join(folder, name), typeof stub === 'string' ? stub : toScript(stub));
}

/** Writes a program that runs `command` with its own arguments added. */
export function writeLauncher(folder: string, name: string, command: readonly string[]): void {
	const file = path.join(folder, name);
	if (isWindows()) writeFile(`${file}.cmd`, `@${command.map((word) => `"${word}"`).join(' ')} %*\r\n`);
	else writeScript(file, `exec ${command.map(forSh).join(' ')} "$@"`);
}

/** Only built-ins, so that it works whatever else is stubbed. */
function toScript({ stdout = '', stderr = '', exitCode = 0 }: Exclude<Stub, string>): string {
	return [`printf %s ${forSh(stdout)}`, `printf %s ${forSh(stderr)} >&2`, `exit ${exitCode}`].join('\n');
}

function writeScript(file: string, script: string): void {
	writeFile(file, script.startsWith('#!') ? script : `#!/bin/sh\n${script}\n`);
	fs.chmodSync(file, 0o755);
}
