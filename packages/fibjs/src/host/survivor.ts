import type { Host } from '@polyspawn/core';
import type { Stream } from '../runtime.ts';
import { launch } from '../spawn/launch.ts';
import { startScript, word } from '../spawn/script.ts';
import { onInterrupt } from './exit-hooks.ts';

/**
 * Each line adds a call or takes it back, so it does not matter that fibjs reorders writes. At the end of its input,
 * which only this process holds, it makes the calls that stand. It goes into the background because a running child
 * keeps fibjs alive.
 */
const SURVIVOR = `
PATH=/usr/bin:/bin gap='
'
exec 3<&0
{
	calls=$gap
	while read -r call; do
		[ "$call" = interrupted ] && export POLYSPAWN_INTERRUPTED=1 && continue
		case $calls in
			*"$gap$call$gap"*) calls=\${calls%%"$gap$call$gap"*}$gap\${calls#*"$gap$call$gap"} ;;
			*) calls=$calls$call$gap ;;
		esac
	done
	run() { shift; /bin/sh -c "$script" polyspawn-watcher "$@" & }
	script=$1
	eval "$calls"
} <&3 3<&- &`;

/** The input of the survivor that holds each script. */
const survivors = new Map<string, Stream>();
/** The calls that no survivor is known to have heard of. */
const unheard = new Set<() => void>();
let calls = 0;
let standing = 0;
let wasInterrupted = false;
let stopListening: (() => void) | undefined;

/**
 * `Host.runAfterDeath`. SIGHUP kills fibjs whatever listens to it, and while an exit listener looked for descendants,
 * the application's timers would go on firing. So one idle process waits for the end, and serves every call.
 */
export function runAfterDeath(script: string, args: readonly string[], host: Host): () => void {
	const survivor = survivors.get(script) ?? startSurvivor(script, host);
	if (calls === 0) process.on('exit', sayLastWords);
	const line = `run ${calls++} ${args.map(word).join(' ')}\n`;
	const runNow = (): void => void startScript(script, args, { detached: true });
	const toggle = (): void =>
		survivor.write(line, (error) => {
			if (!error) unheard.delete(runNow);
			else retire(script, survivor);
		});
	let stands = true;
	unheard.add(runNow);
	toggle();
	if (standing++ === 0) stopListening = onInterrupt(noteInterrupt);
	return () => {
		if (!stands) return;
		stands = false;
		toggle();
		unheard.delete(runNow);
		if (--standing === 0) stopListening?.();
	};
}

function noteInterrupt(): void {
	wasInterrupted = true;
}

/** Only here does a write finish before the exit: while a signal's listener waits for one, the next listener runs. */
function sayLastWords(): void {
	for (const runNow of unheard) runNow();
	if (wasInterrupted) for (const survivor of survivors.values()) survivor.write('interrupted\n');
}

/** Somebody has ended it, so the next call starts another. */
function retire(script: string, survivor: Stream): void {
	if (survivors.get(script) === survivor) survivors.delete(script);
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
	return input;
}
