// Acts out the scenario that its argument names. It prints the pid of a descendant that only `cleanup` would end.
import { createRequire } from 'node:module';
import { run } from 'polyspawn';

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const terminate = () => process.kill(process.pid, 'SIGTERM');
let child;

async function start(method = run) {
	child = method('sh', ['-c', 'sleep 600 & echo $!; exec cat'], { killDescendants: true, reject: false });
	console.log((await child.waitFor(/\d+\n/)).trim());
}

/** Exits with 7, but only once the child has shown that it is still running. */
async function exitIfChildAnswers() {
	await pause(100);
	child.stdin.write('alive\n');
	await child.waitFor('alive');
	(globalThis.Deno ?? process).exit(7);
}

function handleOnce() {
	Deno.removeSignalListener('SIGTERM', handleOnce);
	exitIfChildAnswers();
}

const SCENARIOS = {
	async 'two copies of the library'() {
		await start();
		await start(createRequire(import.meta.url)('polyspawn').run);
		terminate();
	},
	async 'a signal in the last moment of a run'() {
		async function* final() {
			await pause(100);
			terminate();
			yield* [];
		}
		await run('echo', { stdout: { *transform() {}, final } });
		await pause(5000);
	},
	async 'Deno.exit()'() {
		await start();
		Deno.exit(7);
	},
	async 'a Deno listener added after the run'() {
		await start();
		Deno.addSignalListener('SIGTERM', exitIfChildAnswers);
		terminate();
	},
	async 'a Deno listener that removes itself'() {
		Deno.addSignalListener('SIGTERM', handleOnce);
		await start();
		terminate();
	},
	async 'a Deno listener that was removed earlier'() {
		Deno.addSignalListener('SIGTERM', exitIfChildAnswers);
		await start();
		Deno.removeSignalListener('SIGTERM', exitIfChildAnswers);
		terminate();
	},
	async 'an error whose default is prevented'() {
		await start();
		for (const type of ['error', 'unhandledrejection']) addEventListener(type, (event) => event.preventDefault());
		Promise.reject(new Error('Prevented.'));
		reportError(new Error('Prevented.'));
		await exitIfChildAnswers();
	},
};

SCENARIOS[process.argv.at(-1)]();
