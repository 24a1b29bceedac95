import type { Redactor } from '../core.ts';
import { warn } from '../host/print.ts';
import { joinCommand } from '../processes/command-line.ts';
import { type ChainError, createChainError } from './failure.ts';
import { type Middleware, runMiddleware } from './middleware.ts';
import { expectEnd } from './neglect.ts';
import { runSteps } from './schedule.ts';
import type { Session } from './session.ts';
import type { Step } from './steps.ts';

/** Runs the steps of a chain inside its middleware, and turns whatever stops one into a `ChainError`. */
export async function perform(session: Session, steps: readonly Step[], middleware: readonly Middleware[]) {
	let current = steps[0] as Step;
	let abandonment: Error | undefined;
	const callOff = expectEnd({
		describe: (reason) => explain(new Error(reason), session, current).message,
		stop() {
			abandonment = new Error('The test was over before the chain.');
			session.interrupt(abandonment);
			return session.scope.close();
		},
	});

	const performStep = async (step: Step) => {
		current = step;
		session.context.logger.debug('step: %s', session.mask(step.label));
		try {
			if (abandonment) throw abandonment;
			await step.run(session);
		} catch (problem) {
			const error = explain(problem, session, step);
			// By now a test runner has probably given up on the test, and would drop its error.
			if (session.isOverdue) warn(error.message);
			throw error;
		}
	};

	try {
		await runMiddleware(middleware, session.context, () => runSteps(session, steps, performStep));
	} finally {
		callOff();
	}
}

function explain(problem: unknown, session: Session, { label, site }: Step): ChainError {
	const { screen, output, shellOutput } = session;
	const { cmd, cmdArgs, cmdOpts, cwd } = session.context;
	return createChainError(problem, {
		step: label,
		site,
		command: cmdOpts.shell ? [cmd, ...cmdArgs].join(' ') : joinCommand([cmd, ...cmdArgs]),
		folder: session.sandbox ? `${cwd} (the sandbox is kept)` : cwd,
		status: session.status,
		outputs: {
			...(screen ? { screen: screen.text } : { stdout: output.stdout.text, stderr: output.stderr.text }),
			'shell()': shellOutput.text,
		},
		mask: maskOf(session),
	});
}

/** The edge of a terminal can break a secret in two, so a screen that holds one is shown with its lines whole. */
function maskOf({ screen, mask }: Session): Redactor {
	if (screen === undefined || mask(screen.unwrapped) === screen.unwrapped) return mask;
	return (text) => mask(text === screen.text ? screen.unwrapped : text);
}
