import type { Result } from 'polyspawn';
import { now } from '../host/time.ts';
import { ProcessScope } from '../processes/scope.ts';
import type { SpecResult, StepResult } from '../reports/report.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import type { Conditions } from '../specs/run/spec.ts';
import { messageOf } from '../text/show.ts';
import { checkCommand } from './check.ts';
import type { Page, PageCommand } from './page.ts';
import { createPageSandbox } from './project.ts';
import { type Correction, rewritePage } from './rewrite.ts';
import { openSession, type PageSession } from './session.ts';

const DEFAULT_TIMEOUT_MS = 30_000;

interface PageConditions extends Conditions {
	/** The folder whose installed programs are on `PATH`. */
	readonly cwd: string;
	readonly update: boolean;
}

/** Runs the commands of a page in one shell, in a sandbox that is kept if any of them fails. */
export async function runPage(page: Page, conditions: PageConditions): Promise<Pick<SpecResult, 'steps' | 'sandbox'>> {
	const { halt, onStep } = conditions;
	const sandbox = createPageSandbox(page.file, conditions.cwd);
	const scope = new ProcessScope();
	const steps: StepResult[] = [];
	const corrections: Correction[] = [];
	try {
		const session = await openSession(sandbox, scope);
		let excuse: string | undefined;
		for (const [index, command] of page.commands.entries()) {
			const skipReason = excuse ?? halt.reason;
			const started = now();
			const outcome = skipReason ? { skipReason } : await runCommand(command, session, sandbox, conditions);
			const { correction, isBroken, ...fields }: Outcome = outcome;
			const step = { ...blankResult(command, index), ...fields, durationMs: Math.round(now() - started) };
			if (correction) corrections.push(correction);
			if (isBroken) excuse = `the command at line ${step.line} did not run to its end`;
			steps.push(step);
			onStep(step);
		}
	} finally {
		await scope.close();
	}

	const hasFailed = steps.some(({ status }) => status === 'failed');
	if (!hasFailed) sandbox.remove();
	if (corrections.length > 0) rewritePage(page, corrections);
	return { steps, ...(hasFailed && { sandbox: sandbox.folder }) };
}

type Outcome = Partial<StepResult> & { readonly correction?: Correction; readonly isBroken?: boolean };

async function runCommand(
	command: PageCommand,
	session: PageSession,
	sandbox: Sandbox,
	{ config, halt, update }: PageConditions,
): Promise<Outcome> {
	const broken = (message: string) => ({ status: 'failed', failures: [{ message }], isBroken: true }) as const;
	const timeout = config.timeout ?? DEFAULT_TIMEOUT_MS;
	let result: Result;
	try {
		const script = session.run(command.script, { timeout });
		result = await halt
			.watcher({ stop: () => script.kill() })(script)
			.finally(() => script);
	} catch (error) {
		return broken(messageOf(error));
	}

	const { exitCode, signal } = result;
	const stdout = sandbox.generalize(String(result.stdout ?? ''));
	const seen = { attempts: 1, stdout, ...(exitCode !== undefined && { exitCode }), ...(signal && { signal }) };
	if (result.timedOut) return { ...seen, ...broken(`it did not end within ${timeout} ms. See --timeout`) };
	if (result.isMaxBuffer) return { ...seen, ...broken(String(result.shortMessage)) };

	const { failures, correction } = checkCommand(command, result, stdout);
	if (update && correction) return { ...seen, status: 'passed', updated: true, correction };
	return { ...seen, status: failures.length === 0 ? 'passed' : 'failed', failures };
}

function blankResult({ lines, script }: PageCommand, index: number): StepResult {
	const place = { directory: '.', index, line: lines[0].index + 1, command: script };
	return {
		...place,
		status: 'skipped',
		failures: [],
		attempts: 0,
		stdout: '',
		stderr: '',
		silent: false,
		durationMs: 0,
	};
}
