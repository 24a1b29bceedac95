import { terminalObstacle } from '@polyspawn/compat';
import { isAllGranted } from './permissions.ts';

/** Why no terminal can be opened, or `undefined` when one can. Deno has none of its own, so it takes Node's addon. */
export const whyNoTerminal = (): string | undefined =>
	// Deno opens a terminal's device for no less, and the addon starts programs out of sight of --allow-run.
	isAllGranted() ? terminalObstacle('deno add npm:') : 'Run Deno with --allow-all.';
