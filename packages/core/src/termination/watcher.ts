import type { ProcessBackend, ProcessHandle } from '../backend/backend.ts';
import type { Slot } from '../backend/request.ts';
import type { Settings } from '../command/settings.ts';
import { ignore } from '../system/promises.ts';
import { SIGKILL } from '../system/signals.ts';

// A process that has exited, or is blocked, can signal nobody. These shell scripts stand in for it.

const SHELL = '/bin/sh';

/** Waits up to $ticks tenths of a second for $pids to end, and kills those that have not. */
const ESCALATE = `
while [ -n "$pids" ] && [ "$ticks" -gt 0 ]; do
	sleep 0.1; ticks=$((ticks - 1)); alive=
	for pid in $pids; do kill -0 "$pid" && alive="$alive $pid"; done
	pids=$alive
done
[ "$ticks" -eq 0 ] && [ -n "$pids" ] && kill -KILL $pids`;

/** Waits for the end of its stdin, which only this process holds, then signals $pids and, given $marker, their descendants. */
const GUARD = `
read -r _
if [ -n "$marker" ]; then
	pids="$pids $(grep -l "$marker=" /proc/[0-9]*/environ | cut -d/ -f3)"
	pids=$(ps -A -o pid= -o ppid= | awk -v roots="$pids" '
		{ parent[$1] = $2 }
		END {
			count = split(roots, list, " "); for (i = 1; i <= count; i++) found[list[i]] = 1
			do { more = 0; for (pid in parent) if (!(pid in found) && parent[pid] in found) more = found[pid] = 1 } while (more)
			for (pid in found) if (pid + 0 > 1) print pid
		}')
fi
[ -n "$pids" ] && kill -$signal $pids && kill -CONT $pids`;

const VARIABLES = 'PATH=/usr/bin:/bin pids=$1 signal=$2 ticks=$3 marker=$4';
const WATCH = VARIABLES + GUARD + ESCALATE;

function scriptArguments(pids: readonly number[], { forceKillAfter, killSignal }: Settings, marker: string): string[] {
	const ticks = forceKillAfter === undefined ? -1 : Math.ceil(forceKillAfter / 100);
	return [pids.filter((pid) => pid > 1).join(' '), `${killSignal}`, `${ticks}`, marker];
}

function startScript(
	backend: ProcessBackend,
	script: string,
	pids: readonly number[],
	settings: Settings,
	marker: string,
	stdin: Slot,
): ProcessHandle {
	const handle = backend.spawn({
		file: SHELL,
		args: ['-c', VARIABLES + script, 'polyspawn-watcher', ...scriptArguments(pids, settings, marker)],
		cwd: '/',
		env: undefined,
		stdio: [stdin, { type: 'ignore' }, { type: 'ignore' }],
		// In a session of its own, it survives whatever is sent to this process's group.
		detached: true,
	});
	handle.exited.catch(ignore);
	return handle;
}

/** Whether a watcher can be started here. */
export const canWatch = ({ host, capabilities }: ProcessBackend): boolean =>
	host.platform !== 'win32' && capabilities.detached === true && host.mayRun?.(SHELL) !== false;

/** Has SIGKILL sent to those of `pids` that outlast `forceKillAfterDelay`, even if this process is gone by then. */
export function escalateLater(backend: ProcessBackend, pids: readonly number[], settings: Settings): void {
	if (pids.length === 0 || settings.forceKillAfter === undefined || !canWatch(backend)) return;
	try {
		startScript(backend, ESCALATE, pids, settings, '', { type: 'ignore' });
	} catch {
		// They have had their signal, and nobody is left to tell.
	}
}

/** Has the child ended if this process dies in any way at all. Returns a function that calls that off. */
export function guard(backend: ProcessBackend, pid: number, settings: Settings, marker = ''): () => Promise<void> {
	const watcher = startScript(backend, GUARD + ESCALATE, [pid], settings, marker, { type: 'input' });
	let hasExited = false;
	const exited = watcher.exited.catch(ignore).then(() => {
		hasExited = true;
		watcher.stdio[0]?.sink?.close();
	});
	return () => {
		if (!hasExited) watcher.kill(SIGKILL);
		return exited;
	};
}

/** Has `pids` ended once this process has, if the host can see to that. Returns a function that calls it off. */
export function endAfterDeath(
	{ host }: ProcessBackend,
	pids: readonly number[],
	settings: Settings,
	marker = '',
): (() => void) | undefined {
	try {
		return host.runAfterDeath?.(WATCH, scriptArguments(pids, settings, marker));
	} catch {
		return undefined; // There is no shell, or no room for one. The exit hook has to do.
	}
}
