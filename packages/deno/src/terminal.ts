import { terminalObstacle } from '@polyspawn/compat';
import { isAllGranted } from './permissions.ts';
import { has, SINCE } from './version.ts';

/** Why no terminal can be opened, or `undefined` when one can. Deno has none of its own, so it takes Node's addon. */
export function whyNoTerminal(): string | undefined {
	if (!has('terminal')) return `It takes Deno ${SINCE.terminal}.`;
	// Deno opens a terminal's device for no less, and the addon starts programs out of sight of --allow-run.
	return isAllGranted() ? terminalObstacle('deno add npm:') : 'Run Deno with --allow-all.';
}
