import path from 'node:path';
import type { Result } from 'polyspawn';
import { now, within } from '../../host/time.ts';
import { joinCommand, splitCommand } from '../../processes/command-line.ts';
import { describeEnd, findFault } from '../../processes/ending.ts';
import type { Launch, ProcessScope } from '../../processes/scope.ts';
import type { StepFailure, StepResult } from '../../reports/report.ts';
import { messageOf } from '../../text/show.ts';
import type { Directory } from '../discover.ts';
import type { SpecStep } from '../format.ts';
import { createSubstitute, findVariables, type Substitute, substituteForDisplay } from '../substitute.ts';
import { checkFile, checkText } from './expectations.ts';
import type { Halt } from './halt.ts';

/** What the steps of one spec share in one folder. */
interface Place {
	readonly directory: Directory;
	readonly parameters: Record<string, string>;
	readonly scope: ProcessScope;
	readonly timeout: number | undefined;
	readonly halt: Halt;
}

/** The result of a step that was not run. */
export function skipStep(step: SpecStep, index: number, place: Place, skipReason: string): StepResult {
	return { ...blankResult(step, index, place), status: 'skipped', skipReason };
}

/** Runs a step and checks it. Whatever goes wrong is a failure of that step, and nothing is thrown. */
export async function runStep(step: SpecStep, index: number, place: Place): Promise<StepResult> {
	const { directory, parameters, scope, halt } = place;
	const { name } = directory;
	// Callbacks get a path that works from the current folder.
	const folder = path.relative(process.cwd(), directory.absolute) || '.';
	const fill = createSubstitute(parameters, name);
	// A step that cleans up is not interrupted.
	const watch = halt.watcher({ isExempt: step.always, stop: () => scope.stopRunning() });
	const call = (name: string, value: unknown) => watch(bounded(name, value, step.timeout ?? place.timeout));
	const started = now();
	const failures: StepFailure[] = [];
	let outcome: Outcome = { stdout: '', stderr: '' };
	let attempts = 0;

	try {
		if (step.condition && !(await call('condition', step.condition(folder, { name, parameters })))) {
			return skipStep(step, index, place, 'its condition is false');
		}
		const launch = toLaunch(step, place, fill);
		let complaint: string | undefined;
		do {
			attempts++;
			const running = scope.start(launch);
			const result = await watch(running).finally(async () => {
				outcome = toOutcome(await running);
			});
			complaint = checkEnd(step, result);
		} while (complaint !== undefined && attempts <= (step.retries ?? 0));
		if (complaint !== undefined) failures.push({ message: complaint });

		const { stdout, stderr, exitCode, signal } = outcome;
		if (exitCode !== undefined || signal !== undefined) {
			for (const failure of checkExpectations(step, outcome, directory, fill)) failures.push(failure);
			const verdict = await call('custom', step.custom?.(parameters, folder, stdout, stderr, { name, exitCode }));
			if (verdict === false) failures.push({ message: 'custom returned false' });
		}
	} catch (error) {
		failures.push({ message: messageOf(error) });
	}

	const status = failures.length === 0 ? 'passed' : 'failed';
	return {
		...blankResult(step, index, place),
		status,
		failures,
		attempts,
		...outcome,
		durationMs: Math.round(now() - started),
	};
}

/** What a callback returned, which has as long to settle as a command has to end. */
async function bounded(name: string, value: unknown, limit: number | undefined): Promise<unknown> {
	if (limit && !(await within(limit, value))) throw new Error(`${name} did not settle within ${limit} ms`);
	return value;
}

type Outcome = Pick<StepResult, 'stdout' | 'stderr' | 'exitCode' | 'signal'>;

function toOutcome({ stdout, stderr, exitCode, signal }: Result): Outcome {
	return {
		...(exitCode !== undefined && { exitCode }),
		...(signal !== undefined && { signal }),
		stdout: String(stdout ?? ''),
		stderr: String(stderr ?? ''),
	};
}

function toLaunch(
	{ command, shell = false, stdin, env = {}, timeout }: SpecStep,
	place: Place,
	fill: Substitute,
): Launch {
	const mustSplit = typeof command === 'string' && !shell;
	const [file, ...args] = mustSplit ? splitCommand(command, fill) : [command].flat().map((word) => fill(word));
	const variables = Object.entries(env).map(([name, value]) => [name, value == null ? undefined : fill(String(value))]);
	const secrets = findVariables([command].flat().join(' ')).map((placeholder) => fill(placeholder));
	const options = {
		cwd: place.directory.absolute,
		env: Object.fromEntries(variables),
		timeout: timeout ?? place.timeout,
		redact: secrets.filter(Boolean),
		shell,
		...(stdin === undefined ? { stdin: 'ignore' as const } : { input: fill(stdin) }),
	};
	return { file: file as string, args, options };
}

function checkEnd({ exitCode = 0 }: SpecStep, result: Result): string | undefined {
	const expected: readonly (number | undefined)[] = [exitCode].flat();
	const mismatch = `expected exit code ${expected.join(' or ')}, got: ${describeEnd(result)}`;
	return findFault(result) ?? (expected.includes(result.exitCode) ? undefined : mismatch);
}

function* checkExpectations(step: SpecStep, outcome: Outcome, directory: Directory, fill: Substitute) {
	yield* checkText('stdout', outcome.stdout, step.stdout ?? {}, fill);
	yield* checkText('stderr', outcome.stderr, step.stderr ?? {}, fill);
	for (const [template, expectation] of Object.entries(step.files ?? {})) {
		const name = fill(template);
		yield* checkFile(name, path.resolve(directory.absolute, name), expectation, fill);
	}
}

function blankResult({ name, command, silent = false }: SpecStep, index: number, place: Place): StepResult {
	return {
		directory: place.directory.label,
		index,
		...(name !== undefined && { name }),
		command: substituteForDisplay(typeof command === 'string' ? command : joinCommand(command), place.parameters),
		status: 'skipped',
		failures: [],
		attempts: 0,
		stdout: '',
		stderr: '',
		silent,
		durationMs: 0,
	};
}
