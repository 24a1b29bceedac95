import { joinCommand } from '../processes/command-line.ts';
import { describeEnd } from '../processes/ending.ts';
import { createChainError, Mismatch } from './failure.ts';
import type { Session } from './session.ts';
import type { Step } from './steps.ts';

type Kind = Step['kind'];

const NEEDS_NO_COMMAND: readonly Kind[] = ['action', 'file'];
const NEEDS_LIVE_COMMAND: readonly Kind[] = ['reply', 'wait', 'kill'];
const ONLY_LOOKS: readonly Kind[] = ['output', 'code', 'file'];

/** Runs the steps of a chain, each at the point of the command's life where it makes sense. */
export async function runSteps(session: Session, steps: readonly Step[], autoWait: boolean): Promise<void> {
	const position = steps.findIndex(({ kind }) => kind === 'command');
	const command = steps[position];
	if (command === undefined) throw new TypeError('The chain has no command. Call spawn() or fork().');
	const setUp = steps.slice(0, position).filter(({ kind }) => NEEDS_NO_COMMAND.includes(kind));
	const rest = steps.filter((step) => step !== command && !setUp.includes(step));
	const exit: Step = { ...command, kind: 'close', run: () => session.finish() };

	for (const step of [...setUp, command]) await perform(session, step);

	const isSteered = !autoWait || rest.some(({ kind }) => kind === 'wait' || kind === 'kill');
	const replies = rest.filter(({ kind }) => kind === 'reply');
	const ordered = isSteered ? [...rest, exit] : [...replies, exit, ...rest.filter(({ kind }) => kind !== 'reply')];
	await runInOrder(session, ordered, exit);

	if (!rest.some(({ kind }) => kind === 'code')) await perform(session, { ...command, run: expectSuccess });
}

/** A check that nothing later depends on is put off until the command has ended, so that it sees everything. */
async function runInOrder(session: Session, steps: readonly Step[], exit: Step): Promise<void> {
	const postponed: Step[] = [];
	for (const [index, step] of steps.entries()) {
		const later = steps.slice(index + 1).filter((other) => other !== exit);
		const isFinalOutput = step.kind === 'output' && !later.some(({ kind }) => NEEDS_LIVE_COMMAND.includes(kind));
		if (!session.ended && (step.kind === 'code' || isFinalOutput)) {
			postponed.push(step);
			continue;
		}
		if (step.kind === 'file' && later.every(({ kind }) => ONLY_LOOKS.includes(kind))) await perform(session, exit);
		await perform(session, step);
		if (session.ended) for (const check of postponed.splice(0)) await perform(session, check);
	}
}

function expectSuccess({ context: { res }, stopped }: Session): void {
	if (!res.failed || stopped) return;
	const message = `The command failed: ${describeEnd(res)}. If it should, say so with code().`;
	throw new Mismatch(message, 0, res.exitCode ?? res.signal);
}

async function perform(session: Session, step: Step): Promise<void> {
	const { context, output, mask } = session;
	context.logger.debug('step: %s', mask(step.label));
	try {
		await step.run(session);
	} catch (problem) {
		throw createChainError(problem, {
			step: step.label,
			site: step.site,
			command: context.cmdOpts.shell
				? [context.cmd, ...context.cmdArgs].join(' ')
				: joinCommand([context.cmd, ...context.cmdArgs]),
			cwd: context.cwd,
			status: session.status,
			stdout: output.stdout.text,
			stderr: output.stderr.text,
			mask,
		});
	}
}
