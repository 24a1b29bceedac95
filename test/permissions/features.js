// Tries the feature that its argument names, and prints whether it worked in full. It is copied next to the library.
import * as polyspawn from './polyspawn.js';

const { $, run, runAll, runScript, runSync, which } = polyspawn;
const lenient = run({ reject: false });
const says = async (pending, text) => (await pending).stdout === text;

/** Whether ending a subprocess also ends the descendant that holds its stdout, which is then free to say so. */
async function endsDescendant(options) {
	const inner = 'trap "echo ended; exit" TERM; echo ready; sleep 600 >/dev/null & wait';
	const subprocess = lenient('sh', ['-c', 'sh -c "$0" & wait', inner], options);
	await subprocess.waitFor('ready');
	subprocess.kill();
	return says(subprocess, 'ready\nended');
}

const FEATURES = {
	'Running, piping, iterating': async () =>
		(await says(run('echo', ['a']).pipe('cat'), 'a')) && (await Array.fromAsync(run`echo a`))[0] === 'a',
	'`input`, `env`, `cwd`': () =>
		says(run('sh', ['-c', 'cat; echo $A; pwd'], { input: 'a', env: { A: 'b' }, cwd: '/' }), 'ab\n/'),
	'`timeout`, `cancelSignal`, `kill()`': async () =>
		(await lenient('sh', ['-c', 'exec sleep 600'], { timeout: 20 })).signal === 'SIGTERM' &&
		(await lenient('cat', { cancelSignal: AbortSignal.timeout(20) })).isCanceled,
	'`runSync`': () => says(runSync('cat', { input: 'a', timeout: 60_000 }), 'a'),
	'`runAll`, `verbose`, `redact`': async () =>
		(await runAll(['echo a'], { verbose: 'full', redact: ['a'] }))[0].command === 'echo ***',
	'Node streams': async () => String(await Array.fromAsync(run('echo', ['a']).stdout)) === 'a\n',
	"`ipc: 'stdio'`": async () =>
		(await run('sh', ['-c', 'head -n 1'], { ipc: 'stdio', ipcInput: 1n })).ipcOutput[0] === 1n,
	'`shell`': () => says(run({ shell: true })`echo ${'a;'}`, 'a;'),
	"`stderr: 'stdout'`": () => says(run('sh', ['-c', 'echo a >&2'], { stderr: 'stdout' }), 'a'),
	"`cleanup: 'always'`": () => says(run('echo', ['a'], { cleanup: 'always' }), 'a'),
	'`$`, `preferLocal`': () => says($`echo a`, 'a'),
	'Removing a variable with `env`': () => says(run('sh', ['-c', 'echo $HOME'], { env: { HOME: undefined } }), ''),
	'Input from a file': () => says(run('cat', { inputFile: 'input.txt' }), 'a'),
	'Output to a file': () => says(run('echo', ['a'], { stdout: ['pipe', { file: 'output.txt' }] }), 'a'),
	'`which`': () => which('sh').endsWith('/sh'),
	'Hints about programs': async () => (await lenient('ehco')).hint.includes('Did you mean "echo"?'),
	'`ipc: true`, descriptors above 2, `argv0`': async () => {
		const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];
		const source = 'echo $0; echo b >&3; echo 1 >&$NODE_CHANNEL_FD';
		const result = await run('sh', ['-c', source], { ipc: true, stdio, argv0: 'a' });
		return `${result.stdout}${result.stdio[3]}${result.ipcOutput}` === 'ab1';
	},
	'`runScript`': async () => (await runScript('child.js', { ipcInput: 1n })).ipcOutput[0] === 1n,
	'`killDescendants`, and ending what a `shell` started': () => endsDescendant({ killDescendants: true }),
};

const [feature] = Deno.args;
if (feature === 'list') console.log(JSON.stringify(Object.keys(FEATURES)));
else console.log(String(await FEATURES[feature]()));
