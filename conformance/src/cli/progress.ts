import type { CaseResult } from '../runner/report.ts';
import { formatResult } from './display.ts';

const stepsInLog = 4;

/** Prints failures as they happen, and a count on stderr: rewritten in place on a terminal, otherwise a few times. */
export function showProgress({ verbose = false, prefix = '' }) {
	const { stderr } = process;
	return (result: CaseResult, completed: number, total: number): void => {
		if (stderr.isTTY) stderr.write('\r\x1B[K');
		if (verbose || result.status === 'failed') console.log(formatResult(result, prefix));
		if (completed === total) return;

		const count = `${prefix}${completed} of ${total} cases`;
		if (stderr.isTTY) stderr.write(count);
		else if (!verbose && completed % Math.max(25, Math.ceil(total / stepsInLog)) === 0) stderr.write(`${count}\n`);
	};
}

/** Names a case that may be hanging, on stderr, well before its time limit. */
export function showStall(prefix = '') {
	const { stderr } = process;
	return (title: string, calls: readonly string[]): void => {
		const waiting = calls.length > 0 ? `, waiting for ${calls.join(' and ')}` : '';
		stderr.write(`${stderr.isTTY ? '\r\x1B[K' : ''}${prefix}Still in "${title}"${waiting}\n`);
	};
}
