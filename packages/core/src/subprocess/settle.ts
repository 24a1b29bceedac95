import { startTimer, within } from '../system/clock.ts';
import { together } from '../system/promises.ts';
import type { Terminator } from '../termination/terminator.ts';
import type { Execution } from './execution.ts';

/** After a child that was told to end has exited: how long its descendants get to follow, and to close its pipes. */
const DESCENDANT_GRACE_MILLISECONDS = 250;
/** After that, how long the caller's own transforms and targets get to finish. */
const FLUSH_GRACE_MILLISECONDS = 1000;

/**
 * For after the exit: waits for the end of the output, as a shell does. With `drainTimeout` it stops waiting for
 * descendants, and once the child has been told to end, every wait has a bound. No `terminator` means no child.
 */
export async function awaitOutput(
	{ plumbing, link, command }: Execution,
	terminator: Terminator | undefined,
): Promise<void> {
	const delivered = together([plumbing.finish(), link?.finish()]);
	if (delivered && terminator && !terminator.isEnding) {
		const { drainTimeout } = command.settings;
		const cancelDrain = drainTimeout === undefined ? undefined : startTimer(drainTimeout, () => plumbing.drain());
		await Promise.race([delivered, terminator.ending]);
		cancelDrain?.();
	}
	if (terminator && !terminator.isEnding) return terminator.release();

	plumbing.hurry();
	// A descendant that ignores the signal is still killed in due course, but the result does not wait for that.
	const swept = terminator?.sweep().then(() => terminator.release());
	if (await within(DESCENDANT_GRACE_MILLISECONDS, Promise.all([delivered, swept]))) return;
	await plumbing.drain();
	if (delivered && !(await within(FLUSH_GRACE_MILLISECONDS, delivered))) plumbing.abort();
}
