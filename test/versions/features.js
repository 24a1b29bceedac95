// Tries each main feature of the built library, and prints what came of it: true, "refused", or what went wrong.
import process from 'node:process';
import { $, getOneMessage, run, runScript, runSync, sendMessage, UnsupportedError } from './polyspawn.js';

const STUBBORN = "trap '' TERM; echo ready; exec sleep 600";
const sh = (source, options) => run('sh', ['-c', source], { reject: false, ...options });

async function endBy(options, end) {
	const subprocess = sh(STUBBORN, { forceKillAfterDelay: 20, ...options });
	await subprocess.waitFor('ready');
	end(subprocess);
	return (await subprocess).signal === 'SIGKILL';
}

const features = {
	run: async () => (await run('printf', ['[%s]', 'a', '', 'b'])).stdout === '[a][][b]',
	$: async () => (await $`echo ${'a b'}`).stdout === 'a b',
	pipe: async () => (await run('cat', { input: 'a' }).pipe`tr a b`).stdout === 'b',
	file: async () => (await run('cat', { inputFile: 'package.json', encoding: 'hex' })).stdout.startsWith('7b'),
	stream: async () => `${await run('printf', ['a']).readable().toArray()}` === 'a',
	missing: async () => (await run('polyspawn-absent', { reject: false })).code === 'ENOENT',
	timeout: async () => (await run('sleep', ['600'], { timeout: 20, reject: false })).signal === 'SIGTERM',
	kill: () => endBy({}, (subprocess) => subprocess.kill()),
	'kill, with a fourth descriptor': () =>
		endBy({ stdio: ['pipe', 'pipe', 'pipe', 'pipe'] }, (subprocess) => subprocess.kill()),
	async killDescendants() {
		const subprocess = sh('sleep 600 & echo $!; wait', { killDescendants: true });
		const pid = (await subprocess.waitFor(/\d+\n/)).trim();
		subprocess.kill();
		await subprocess;
		while (/^\s*[^Z\s]/.test((await run('ps', ['-o', 'stat=', '-p', pid], { reject: false })).stdout));
		return true;
	},
	runSync: () => runSync('cat', { input: 'a' }).stdout === 'a',
	'runSync with a timeout': () => runSync('sleep', ['600'], { timeout: 20, reject: false }).signal === 'SIGTERM',
	runScript: async () => (await runScript('features.js', ['echo'], { ipcInput: 1n })).ipcOutput[0] === 1n,
	'descriptor 3': async () => (await sh('echo a >&3', { stdio: ['pipe', 'pipe', 'pipe', 'pipe'] })).stdio[3] === 'a',
	argv0: async () => (await sh('echo "$0"', { argv0: 'name' })).stdout === 'name',
	// Anyone but root is denied, which shows just as well that the option was not ignored.
	async uid() {
		const { stdout, code } = await sh('id -u', { uid: 1234, cwd: '/' });
		return stdout === '1234' || code === 'EPERM' || code === 'EACCES';
	},
	terminal: async () => (await sh('test -t 1', { terminal: true })).exitCode === 0,
};

async function attempt(feature) {
	try {
		return await feature();
	} catch (error) {
		return error instanceof UnsupportedError ? 'refused' : String(error);
	}
}

if (process.argv[2] === 'echo') {
	await sendMessage(await getOneMessage());
} else {
	const outcomes = {};
	for (const [name, feature] of Object.entries(features)) outcomes[name] = await attempt(feature);
	console.log(JSON.stringify(outcomes));
}
