import type { Logger } from '../log/logger.ts';
import type { OnError } from '../pumps/events.ts';
import type { Outlet } from '../pumps/outlet.ts';

/** Runs something that calls the caller's `verbose` function, whose exception fails the run. */
export function guarded(action: () => unknown, fail: OnError): void {
	try {
		action();
	} catch (error) {
		fail(error);
	}
}

/** Logs the command, and from then on each output that does not lead to another subprocess. */
export function startLogging(logger: Logger, outlets: readonly Outlet[], fail: OnError): void {
	logger.start();
	for (const outlet of outlets) {
		const log = logger.output(outlet.plan);
		if (!log) continue;
		outlet.attach({
			write: (chunk) => guarded(() => outlet.isPiped || log.write(chunk), fail),
			finish: () => guarded(log.end, fail),
		});
	}
}
