import type { Host } from '@polyspawn/core';
import { ignore, type Stream } from '../runtime.ts';
import { launch } from '../spawn/launch.ts';

/** `Host.onExit`. The event also comes for a SIGINT or SIGTERM that nobody listens to, and a throw ends nothing. */
export function onExit(listener: () => void): () => void {
	process.on('exit', listener);
	return () => void process.off('exit', listener);
}

/**
 * Each line adds a call or takes it back, so it does not matter that fibjs reorders writes. At the end of its input,
 * which only this process holds, it makes the calls that stand, unless it was dismissed. It goes into the background
 * because a running child keeps fibjs alive.
 */
const SURVIVOR = `
PATH=/usr/bin:/bin
exec 3<&0
awk '
	$0 == "dismissed" { isDismissed = 1; exit }
	{ if ($0 in calls) delete calls[$0]; else calls[$0] = 1 }
	END { if (!isDismissed) for (call in calls) print call }' <&3 |
while read -r _ words; do sh -c "$1" polyspawn-watcher $words & done &`;

/** The input of the survivor that holds each script. */
const survivors = new Map<string, Stream>();
let calls = 0;

/** `Host.runAfterDeath`: SIGHUP kills fibjs whatever listens to it. One idle process serves every call. */
export function runAfterDeath(script: string, args: readonly string[], host: Host): () => void {
	const survivor = survivors.get(script) ?? startSurvivor(script, host);
	const line = `${calls++} ${args.join(' ')}\n`;
	const toggle = (): void => survivor.write(line, ignore);
	toggle();
	return toggle;
}

function startSurvivor(script: string, host: Host): Stream {
	const { pipes } = launch(
		{
			file: '/bin/sh',
			args: ['-c', SURVIVOR, 'polyspawn-survivor', script],
			cwd: '/',
			env: { inherit: false, variables: {} },
			stdio: [{ type: 'input' }, { type: 'ignore' }, { type: 'ignore' }],
			// In a session of its own, it outlives whatever is sent to this process's group.
			detached: true,
		},
		host,
	);
	const input = pipes[0]?.stream as Stream;
	survivors.set(script, input);
	onExit(() => {
		try {
			input.write('dismissed\n');
		} catch {
			// Somebody has ended it already.
		}
	});
	return input;
}
