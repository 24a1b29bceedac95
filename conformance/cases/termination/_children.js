/** Shell source for a process that only SIGKILL ends. It prints its pid once that is so. */
export const STUBBORN = "trap '' TERM; echo $$; exec sleep 600";

/** Shell source that leaves a descendant holding stdout and stderr, and prints that descendant's pid. */
export const HOLDER = 'sleep 600 & echo $!';

/** The next pid that a subprocess prints on a line of its own. */
export const nextPid = async (subprocess) => Number(await subprocess.waitFor(/\d+\n/));

/** Resolves once a process has been stopped by a signal. Needs `linux`. */
export const waitUntilStopped = ({ waitUntil, files }, pid) =>
	waitUntil(() => /\) T /.test(files.read(`/proc/${pid}/stat`)));

/**
 * The result of a run that timed out after its child printed something. On a busy machine a short timeout can come
 * before the child has set its traps, so it is doubled until it does not.
 */
export async function timeOutWhenReady(attempt) {
	for (let timeout = 100; ; timeout *= 2) {
		const result = await attempt({ timeout, reject: false });
		if (result.stdout) return result;
	}
}
