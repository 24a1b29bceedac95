/** Far more than a busy machine needs. It runs out only if the signal is not fatal after all, as when a worker listens. */
const DYING_MILLISECONDS = 2000;

/**
 * For when this process has sent itself a fatal signal. Deno dies of it on another thread, so the program would go on
 * meanwhile: it could print, start a child that nothing ends, or exit with a code in the signal's place.
 */
export function awaitDeath(): void {
	if ('Deno' in globalThis) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, DYING_MILLISECONDS);
}
