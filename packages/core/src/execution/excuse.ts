import type { ExitStatus } from '../backend/backend.ts';
import type { Command } from '../command/command.ts';
import type { Outlet } from '../pumps/outlet.ts';
import type { Plumbing } from '../pumps/plumbing.ts';
import type { Settled } from '../result/outcome.ts';
import { isBytes } from '../system/shapes.ts';
import { signalName } from '../system/signals.ts';
import { REPLAYED_CUT, type ReplayedCut } from './replayed-cut.ts';

/** A run whose outputs may be piped to others. */
interface Source {
	readonly command: Command;
	readonly plumbing: Plumbing;
	readonly destinations: readonly { readonly settled: Promise<Settled> }[];
}

/** What a shell exits with when its command died of SIGPIPE. */
const SHELL_SIGPIPE_CODE = 141;
const WRITE_ERROR = /EPIPE|ECONNRESET|broken ?pipe|connection reset/i;

/**
 * Whether a child's failure only comes of our closing its pipe after its destinations had finished successfully, as
 * in `yes | head`. A child that failed for a reason of its own is not excused, even if it was cut off as well.
 */
export async function isExcused(status: ExitStatus & ReplayedCut, source: Source): Promise<boolean> {
	const { destinations, plumbing } = source;
	for (const outlet of plumbing.outlets) outlet.cutOff ??= status[REPLAYED_CUT]?.[outlet.plan.descriptor];
	const cut = plumbing.outlets.find(({ cutOff }) => cutOff);
	if (!cut || destinations.length === 0 || !diedOfClosedPipe(status, source, cut)) return false;
	const results = await Promise.allSettled(destinations.map(({ settled }) => settled));
	return results.every((result) => result.status === 'fulfilled' && !result.value.failed);
}

function diedOfClosedPipe(status: ExitStatus, { plumbing, command }: Source, cut: Outlet): boolean {
	const { host } = command.backend;
	const closing = command.settings.terminal ? 'SIGHUP' : 'SIGPIPE';
	if (status.signal !== undefined) return signalName(status.signal, host.platform) === closing;
	if (status.code === SHELL_SIGPIPE_CODE) return true;
	// A program that ignores SIGPIPE, or that writes to a socket, sees an error instead, and mostly says so.
	const stderr = plumbing.outlet(2);
	const said = (stderr?.history.pieces ?? [])
		.slice(-16)
		.map(({ chunk }) => (isBytes(chunk) ? host.decode(chunk, 'utf8') : chunk));
	if (WRITE_ERROR.test(said.filter((text) => typeof text === 'string').join(''))) return true;
	// It may say so in another language, or out of our hearing.
	return status.code === 1 && (cut.cutOff === 'flooding' || !stderr || stderr === cut);
}
