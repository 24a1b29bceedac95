import { backend } from 'polyspawn';
import schema from '../../schema/recording.json';
import type { CutOff } from '../core.ts';
import { writeAtomically } from '../files/atomic.ts';
import { accept } from '../stored/accept.ts';
import { type Document, readJson } from '../stored/json.ts';
import { VERSION } from '../stored/version.ts';

/** Text, or bytes that are not UTF-8. */
export type RecordedOutput = string | { readonly base64: string };

/** One run. `schema/recording.json` says the same to editors. */
export interface RecordedRun {
	readonly command: readonly string[];
	readonly stdout?: RecordedOutput;
	readonly stderr?: RecordedOutput;
	readonly messages?: readonly unknown[];
	readonly exitCode?: number;
	readonly signal?: string;
	readonly spawnError?: string;
	readonly untilKilled?: boolean;
	readonly cutOff?: { readonly stdout?: CutOff; readonly stderr?: CutOff };
}

export function readRecording(file: string): { runs: readonly RecordedRun[]; document: Document } {
	const document = readJson(file, file);
	return { runs: accept<{ runs: RecordedRun[] }>(document, schema).runs, document };
}

export function writeRecording(file: string, runs: readonly RecordedRun[]): void {
	writeAtomically(file, `${JSON.stringify({ version: VERSION, runs }, undefined, 2)}\n`);
}

/** A word of a command, with placeholders for the two paths that are sure to differ on another machine. */
export function toPortable(word: string): string {
	const { host } = backend;
	if (word === host.scriptRunner?.().file) return '[RUNTIME]';
	const cwd = host.cwd();
	// Only as a whole path: `/app` is not in `/apple`, nor in `/my/app`.
	const whole = new RegExp(`(?<![\\w./-])${cwd.replace(/[^\w]/g, '\\$&')}(?![\\w.-])`, 'g');
	return /[^\\/:]$/.test(cwd) ? word.replace(whole, '[CWD]') : word;
}
