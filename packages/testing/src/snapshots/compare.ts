import { writeAtomically } from '../files/atomic.ts';
import { kindOf } from '../files/entries.ts';
import { warn } from '../host/print.ts';
import { isCi, wantsUpdate } from '../host/variables.ts';
import { readSaved, readSource } from '../stored/source.ts';
import { diff } from '../text/diff.ts';
import { indent } from '../text/show.ts';
import { checkHeader, formatSnapshot, parseSnapshot, type Snapshot } from './format.ts';
import { reviseSnapshot } from './revise.ts';

const REMEDY = 'Run with POLYSPAWN_UPDATE=1 to write it.';

/** Compares what happened with a file, or writes the file where that is wanted. Returns the complaint, if there is one. */
export function compareSnapshot(file: string, actual: Snapshot): string | undefined {
	const text = formatSnapshot(actual);
	const stored = kindOf(file) === 'missing' ? undefined : readSource(file, file);
	if (wantsUpdate()) return void update(file, stored, text);
	if (stored !== undefined) {
		const expected = formatSnapshot(parseSnapshot(stored, file));
		return expected === text
			? undefined
			: `The snapshot ${file} differs. ${REMEDY}\n\n${indent(diff(expected, text), 2)}`;
	}
	if (isCi()) return `The snapshot ${file} is missing, and under CI none is written. ${REMEDY}`;
	writeAtomically(file, text);
	return void warn(`Wrote the new snapshot ${file}. Check it, and commit it.`);
}

/** Only the lines that differ change. A file that is no snapshot is not ours to replace. */
function update(file: string, stored: string | undefined, text: string): void {
	if (!stored?.trim()) return void writeAtomically(file, text);
	checkHeader(stored, file);
	if (saysSame(stored, text)) return;
	const saved = readSaved(file, file);
	writeAtomically(file, saved.encode(reviseSnapshot(saved.text, text)));
}

function saysSame(stored: string, text: string): boolean {
	try {
		return formatSnapshot(parseSnapshot(stored, '')) === text;
	} catch {
		// It is damaged, as by a merge.
		return false;
	}
}
