import { constants } from 'node:os';
import { SetupError } from '../runner/setup-error.ts';

/** Runs a command, and sets the exit code: 0 when it held, 1 when it did not, 2 when it could not start. */
export async function runCommand(command: (signal: AbortSignal) => Promise<boolean>): Promise<void> {
	// Workers are in sessions of their own, where Ctrl-C does not reach, so they are killed before we go.
	const controller = new AbortController();
	for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
		process.on(name, () => controller.abort(128 + constants.signals[name]));
	}
	for (const stream of [process.stdout, process.stderr]) stream.on('error', () => controller.abort(1));

	try {
		process.exitCode = (await command(controller.signal)) ? 0 : 1;
	} catch (error) {
		if (controller.signal.aborted) {
			process.exitCode = controller.signal.reason;
		} else {
			console.error(error instanceof SetupError ? `polyspawn-conformance: ${error.message}` : error);
			process.exitCode = 2;
		}
	}
}
