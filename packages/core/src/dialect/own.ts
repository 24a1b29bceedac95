import type { Conventions } from '../call/conventions.ts';
import { checkCommandOptions } from '../command/validate.ts';

/** The conventions of `polyspawn` itself: every mistake throws at the call. */
export const OWN_CONVENTIONS: Conventions = {
	checkOptions: (options) => void checkCommandOptions(options),
	checkStdio: () => undefined,
	destinationOptions: (options) => options,
	encodingAfterText: () => 'utf8',
	reports: () => true,
	needsCurrentDirectory: false,
};
