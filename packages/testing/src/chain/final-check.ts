import { backend } from 'polyspawn';
import { signalNumber } from '../core.ts';
import { describeEnd } from '../processes/ending.ts';
import { Mismatch } from './failure.ts';
import type { Session } from './session.ts';

/** The check of a chain that has no `code()`. */
export function expectSuccess({ context: { res }, stoppedBy, policy }: Session): void {
	if (!res.failed) return;
	if (stoppedBy !== undefined && (!policy.strict || endedAsAsked(res, stoppedBy))) return;
	const subject = stoppedBy === undefined ? 'The command failed' : 'The command did not shut down cleanly';
	throw new Mismatch(
		`${subject}: ${describeEnd(res)}. If it should, say so with code().`,
		0,
		res.exitCode ?? res.signal,
	);
}

/** With 0, by the signal itself, or with the code that shells give for that signal. */
function endedAsAsked({ exitCode, signal }: Session['context']['res'], sent: string | number): boolean {
	const numberOf = (name: unknown) => signalNumber(name, backend.host.platform);
	return signal === undefined
		? exitCode === 0 || exitCode === 128 + numberOf(sent)
		: numberOf(signal) === numberOf(sent);
}
