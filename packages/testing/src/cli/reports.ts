import path from 'node:path';
import { backend } from 'polyspawn';
import { writeAtomically } from '../files/atomic.ts';
import { kindOf, toBytes } from '../files/entries.ts';
import { formatJunit } from '../reports/junit.ts';
import type { SpecReport } from '../reports/report.ts';
import type { Flags } from './flags.ts';

/** Writes the report files that the flags ask for. */
export function saveReports(report: SpecReport, { '--json': json, '--junit': junit }: Flags, cwd: string): void {
	if (json !== undefined) save(path.resolve(cwd, json), `${JSON.stringify(report, undefined, 2)}\n`);
	if (junit !== undefined) save(path.resolve(cwd, junit), formatJunit(report));
}

function save(file: string, text: string): void {
	// `/dev/stderr` and `>(jq)` are streams, which cannot be replaced.
	const isStream = file.startsWith('/dev/') || !['file', 'missing'].includes(kindOf(file));
	if (isStream) backend.host.files.write(file, toBytes(text));
	else writeAtomically(file, text);
}
