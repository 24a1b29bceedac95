import type { Result } from 'polyspawn';
import { describeEnd } from '../processes/ending.ts';
import type { StepFailure } from '../reports/report.ts';
import { diff } from '../text/diff.ts';
import { fitsOutput, toLines } from './match.ts';
import type { PageCommand } from './page.ts';
import { type Correction, correctOutput } from './rewrite.ts';

/** What a shell exits with for a program that it cannot execute, and for one that it cannot find. */
const NOT_STARTED = [126, 127];

/** How a command's result departs from its page, and what would put the page right. */
interface Finding {
	readonly failures: StepFailure[];
	/** A command that was killed or could not start has none: writing that down would hide it. */
	readonly correction?: Correction | undefined;
}

export function checkCommand(
	command: PageCommand,
	result: Pick<Result, 'exitCode' | 'signal'>,
	printed: string,
): Finding {
	const { exitCode } = result;
	const lines = toLines(printed);
	const patterns = command.output.map(({ text }) => text);
	const output = fitsOutput(patterns, lines) ? patterns : correctOutput(command, lines);

	const failures: StepFailure[] = [];
	if (exitCode !== command.exitCode) {
		failures.push({ message: `expected exit code ${command.exitCode}, got: ${describeEnd(result)}` });
	}
	// Against the corrected lines, so that a wildcard which fits is no difference.
	if (output !== patterns)
		failures.push({ message: 'the output differs', diff: diff(toText(patterns), toText(output)) });

	const isWritable = exitCode !== undefined && (!NOT_STARTED.includes(exitCode) || command.exitCode === exitCode);
	return { failures, correction: failures.length > 0 && isWritable ? { command, exitCode, output } : undefined };
}

function toText(lines: readonly string[]): string {
	return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
