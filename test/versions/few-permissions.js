// For an older Deno that may not read files. Prints the codes of two calls that need to, and exits on a stubborn child.
import { run, runScript } from './polyspawn.js';

for (const call of [() => run('true', { detached: true }), () => runScript('features.js')]) {
	try {
		await call();
	} catch (error) {
		console.log(error.code);
	}
}

// The child holds this process's stderr, so whoever reads that waits for it, and hears if it was left alive.
const stubborn = "trap '' TERM; echo ready; n=0; while [ $((n += 1)) -lt 300 ]; do sleep 0.1; done; echo survived >&2";
await run('sh', ['-c', stubborn], { stderr: 'inherit', forceKillAfterDelay: 20 }).waitFor('ready');
Deno.exit(0);
