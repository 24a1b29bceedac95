// Says where each tool is and which version it has, and fails if one is missing.
import { runAll, which } from 'polyspawn';

const names = process.argv.length > 2 ? process.argv.slice(2) : ['git', 'node', 'npm'];
const found = names.map((name) => ({ name, path: which(name) })).filter(({ path }) => path);
const results = await runAll(
	found.map(({ path }) => [path, '--version']),
	{ reject: false, stdin: 'ignore', timeout: 20_000 },
);

for (const [index, { name, path }] of found.entries()) {
	console.log(`${name} ${results[index].stdout?.match(/\d+(\.\d+)+/)?.[0] ?? '(unknown version)'} ${path}`);
}
for (const name of names.filter((name) => !found.some((tool) => tool.name === name))) {
	console.error(`${name} is not on PATH`);
	process.exitCode = 1;
}
