import { warn } from '../host/print.ts';
import { onProcessEnd } from '../host/process-end.ts';
import { onNodeTestCancel, onTestEnd } from '../host/test-end.ts';
import { type CallSite, placeOf } from './call-site.ts';

/** Warns if the test ends before the function that this returns is called: a chain that never ran has checked nothing. */
export function expectStart(site: CallSite): () => void {
	const complain = () => {
		callOff();
		warn(`The chain written ${placeOf(site)} was never awaited, so none of its steps ran.`);
	};
	const hooks = [onProcessEnd(complain), onTestEnd(complain)];
	const callOff = () => {
		for (const unhook of hooks) unhook();
	};
	return callOff;
}

/** What to do about a chain whose test is over while it runs, as after the test runner's own timeout. */
interface Abandonment {
	/** What the chain is doing, and what the command has written. */
	describe(reason: string): string;
	stop(): Promise<unknown>;
}

/** Shows the state of a chain that nobody waits for any more, and ends it. Returns a function that calls that off. */
export function expectEnd({ describe, stop }: Abandonment): () => void {
	const abandon = () => {
		callOff();
		warn(describe('The test failed in the middle of a chain.'));
		return stop();
	};
	const hooks = [
		onProcessEnd(() => warn(describe('The process exited in the middle of a chain.'))),
		// A test that has passed may have left its chain to a later one.
		onTestEnd((hasFailed) => (hasFailed ? abandon() : undefined)),
		onNodeTestCancel(abandon),
	];
	const callOff = () => {
		for (const unhook of hooks) unhook();
	};
	return callOff;
}
