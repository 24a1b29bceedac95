import { expectSuccess } from './final-check.ts';
import type { Session } from './session.ts';
import type { Step } from './steps.ts';

type Kind = Step['kind'];

const NEEDS_NO_COMMAND: readonly Kind[] = ['action', 'file'];
const NEEDS_LIVE_COMMAND: readonly Kind[] = ['reply', 'wait', 'kill'];
const STEERS: readonly Kind[] = ['wait', 'kill'];
const ONLY_LOOKS: readonly Kind[] = ['output', 'code', 'file'];

/** Runs one step. */
type Perform = (step: Step) => Promise<void>;

/** Runs the steps of a chain, each at the point of the command's life where it makes sense. */
export async function runSteps(session: Session, steps: readonly Step[], perform: Perform): Promise<void> {
	const position = steps.findIndex(({ kind }) => kind === 'command');
	const command = steps[position] as Step;
	const setUp = steps.slice(0, position).filter(({ kind }) => NEEDS_NO_COMMAND.includes(kind));
	const rest = steps.filter((step) => step !== command && !setUp.includes(step));
	// `wait('close')` is this same wait, with the limit of a wait.
	const exit: Step = { ...(rest.find(({ kind }) => kind === 'close') ?? { ...command, run: () => session.finish() }) };

	for (const step of [...setUp, command]) await perform(step);

	const isSteered =
		!session.policy.autoWait || rest.some(({ kind, needsScreen }) => needsScreen || STEERS.includes(kind));
	const replies = rest.filter(({ kind }) => kind === 'reply');
	const ordered = isSteered ? [...rest, exit] : [...replies, exit, ...rest.filter(({ kind }) => kind !== 'reply')];
	await runInOrder(session, ordered, exit, perform);

	if (!rest.some(({ kind }) => kind === 'code')) await perform({ ...command, run: expectSuccess });
}

/** A check that nothing later depends on is put off until the command has ended, so that it sees everything. */
async function runInOrder(session: Session, steps: readonly Step[], exit: Step, perform: Perform): Promise<void> {
	const postponed: Step[] = [];
	for (const [index, step] of steps.entries()) {
		const later = steps.slice(index + 1).filter((other) => other !== exit);
		const isFinalOutput = step.kind === 'output' && !later.some(({ kind }) => NEEDS_LIVE_COMMAND.includes(kind));
		if (!session.ended && (step.kind === 'code' || isFinalOutput)) {
			postponed.push(step);
			continue;
		}
		if (step.kind === 'file' && later.every(({ kind }) => ONLY_LOOKS.includes(kind))) await perform(exit);
		await perform(step);
		if (session.ended) for (const check of postponed.splice(0)) await perform(check);
	}
}
