// Compresses each file that is named, a few at a time. One that fails does not stop the others.
import { runAll } from 'polyspawn';

const files = process.argv.slice(2);
if (files.length === 0) {
	console.error('Usage: node index.js FILE...');
	process.exit(2);
}

const results = await runAll(
	files.map((file) => ({ name: file, command: ['gzip', '--keep', '--force', '--', file] })),
	{ progress: true, reject: false },
);

for (const { failed, stderr, shortMessage } of results) if (failed) console.log(stderr || shortMessage);
process.exitCode = results.some(({ failed }) => failed) ? 1 : 0;
