import { backend } from 'polyspawn';
import { SIGINT, SIGTERM } from '../core.ts';
import { print, STDERR } from '../host/print.ts';
import { now } from '../host/time.ts';
import type { SpecReport } from '../reports/report.ts';
import { ScriptExit } from '../specs/load/spec-script.ts';
import type { SpecRun } from '../specs/spec-run.ts';

/** One press of Ctrl-C can come twice, from the terminal and from a launcher such as npx. */
const ECHO_MS = 500;

/** Completes a run, and sees that `conclude` gets its report once, however the process ends. Gives the exit code. */
export async function supervise(run: SpecRun, conclude: (report: SpecReport) => void): Promise<number> {
	let interruption: { readonly code: number; readonly time: number } | undefined;
	let exitCode: number | undefined;
	const finish = (): number => {
		const { report } = run.journal;
		// Should `conclude` throw, that is a fault of the options, which name the files.
		exitCode = 2;
		conclude(report);
		exitCode = interruption?.code ?? (report.ok ? 0 : 1);
		return exitCode;
	};

	onSignal((signal) => {
		if (interruption && now() - interruption.time > ECHO_MS) process.exit(exitCode ?? finish());
		if (interruption) return;
		interruption = { code: 128 + signal, time: now() };
		print(STDERR, 'Interrupted: running the "always" steps. Interrupt again to skip them.');
		run.interrupt();
	});

	// What scripts and their packages do to this process must not decide the result.
	const noteStray = (error: unknown) => error instanceof ScriptExit || run.journal.fail(undefined, traceOf(error));
	process.on('uncaughtException', noteStray);
	process.on('unhandledRejection', noteStray);
	process.on('exit', () => {
		if (exitCode !== undefined) return;
		run.abandon('The run was cut short: something called process.exit(), or awaits what never settles.');
		const code = finish();
		process.exitCode = code;
		// The other exit hooks end our processes, so they get their turn. On fibjs, setting the code here does nothing.
		if (process.versions.fibjs) process.exit(code);
	});

	await run.complete();
	const code = finish();
	// The last hook, so that no script's own can change the code.
	process.on('exit', () => Object.assign(process, { exitCode: code }));
	return code;
}

function onSignal(listener: (signal: number) => void): void {
	if (backend.host.onSignal) backend.host.onSignal(listener);
	else for (const [name, signal] of Object.entries({ SIGINT, SIGTERM })) process.on(name, () => listener(signal));
}

/** An uncaught error does not say which script it belongs to, but its first frame does. */
function traceOf(error: unknown): string {
	const frame = /^\s+at .*/m.exec(String((error as Error | undefined)?.stack))?.[0].trim();
	return `Uncaught ${String(error)}${frame ? ` (${frame})` : ''}`;
}
