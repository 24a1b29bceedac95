import type { Pending } from '../backend/channel.ts';
import type { Absence } from '../backend/stream-bridge.ts';
import { within } from '../system/clock.ts';
import { weigh } from './history.ts';
import type { Outlet } from './outlet.ts';
import type { Tap } from './taps.ts';

/** How long the child is held back for a reader that may have been left. */
const PATIENCE_MILLISECONDS = 1000;
/** How much output that is not captured is then kept for it. */
const KEPT_MIB = 64;

/**
 * The tap of a stream or an iterator, which its owner may never come back to. Waiting for that would hang the run. So
 * after a while, output piles up instead if the result holds it anyway, or if the reader has not even started.
 */
export function allowingAbsence(tap: Tap, outlet: Outlet, { isUnread, onLost }: Absence): Tap {
	let kept = 0;
	let givenUpOn: Pending;
	const mayBeAbsent = (): boolean => outlet.capture !== undefined || isUnread();

	async function waitFor(pending: Promise<void>): Promise<void> {
		if (await within(PATIENCE_MILLISECONDS, pending)) return;
		if (mayBeAbsent()) givenUpOn = pending;
		else await pending;
	}

	function write(chunk: unknown): Pending | void {
		if (kept > KEPT_MIB * 2 ** 20) return;
		if (!outlet.capture && isUnread()) kept += weigh(chunk);
		if (kept > KEPT_MIB * 2 ** 20) return onLost(tooLate(outlet.plan.name));
		const pending = tap.write(chunk);
		if (!pending || !mayBeAbsent()) return pending;
		return pending === givenUpOn ? undefined : waitFor(pending);
	}
	return { ...tap, write };
}

function tooLate(name: string): Error {
	const message = `The output was cut: with \`buffer: false\`, only ${KEPT_MIB} MiB of \`${name}\` wait for a reader to start.`;
	return Object.assign(new Error(message), { code: 'ERR_OUTPUT_CUT' });
}
