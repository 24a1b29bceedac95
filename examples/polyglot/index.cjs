// Shares out a word count among workers on every runtime that is installed, and in Python.
// Start it with any of: node, deno run -A, bun, fibjs.
const { join } = require('node:path');
const polyspawn = require('polyspawn');

const script = join(__dirname, 'worker.cjs');
const WORKERS = [
	{ program: 'node', args: [script], ipc: true },
	{ program: 'deno', args: ['run', '--allow-read', script], ipc: true },
	{ program: 'bun', args: [script], ipc: true },
	{ program: 'fibjs', args: [script], ipc: true },
	// Lines of JSON on stdin and stdout work for any language, on any platform.
	{ program: 'python3', args: [join(__dirname, 'worker.py')], ipc: 'stdio' },
];

const LINES = ['one wire for all', 'and all for one', 'one line for one message', 'all in order', 'and all whole'];

async function count({ program, args, ipc }, lines) {
	const { ipcOutput } = await polyspawn.run(program, args, { ipc, ipcInput: { lines } });
	// The JavaScript workers answer with a Map, and Python with a list of pairs.
	const counts = new Map(ipcOutput[0]);
	console.log(`${program} found ${counts.size} different words`);
	return counts;
}

async function main() {
	const workers = WORKERS.filter(({ program }) => polyspawn.which(program));
	const shareOf = (position) => LINES.filter((_, index) => index % workers.length === position);
	const answers = await Promise.all(workers.map((worker, position) => count(worker, shareOf(position))));

	const total = new Map();
	for (const [word, times] of answers.flatMap((counts) => [...counts])) total.set(word, (total.get(word) ?? 0) + times);
	const commonest = [...total].sort(([first, a], [second, b]) => b - a || (first < second ? -1 : 1)).slice(0, 3);
	console.log(`Commonest: ${commonest.map(([word, times]) => `${word} (${times})`).join(', ')}`);
}

main().catch((error) => {
	console.error(error.message);
	process.exitCode = 1;
});
