// Starts runs with every number of free descriptors, from none to enough.
import { closeSync, openSync } from 'node:fs';
import { run, runSync } from '../../dist/index.js';
import { answer, countDescriptors, listChildren } from './process.js';

const options = { reject: false, stdio: ['pipe', 'pipe', 'ignore', 'pipe'] };
const attempts = [
	() => run('echo', ['ran'], options),
	() => runSync('echo', ['ran'], options),
	() => run('printf', ['ran'], { reject: false, terminal: true }),
];
for (const attempt of attempts) await attempt();
const before = countDescriptors();

const held = [];
try {
	for (;;) held.push(openSync('/dev/null', 'r'));
} catch {
	// None is left.
}
const outcomes = new Set();
for (const descriptor of held) {
	for (const attempt of attempts) {
		const { code, stdout } = await attempt();
		outcomes.add(code ?? stdout);
	}
	closeSync(descriptor);
}
answer({ outcomes: [...outcomes], leaked: countDescriptors() - before, children: listChildren() });
