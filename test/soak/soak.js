// Usage: npm run soak [-- RUNTIME...]. Linux only: it reads /proc.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findRuntimes } from '../../scripts/runtimes.js';

const RUNS = 10_000;
const MOST_MILLISECONDS = 30 * 60_000;
/** A leak of 250 bytes a run would pass this between the first sample and the last. */
const MOST_HEAP_GROWTH = 2_000_000;
const GC_FLAGS = { node: ['--expose-gc'], native: ['--expose-gc'], deno: ['--v8-flags=--expose-gc'] };

const runtimes = findRuntimes().flatMap((runtime) =>
	runtime.name === 'node' ? [runtime, { ...runtime, name: 'native', library: '@polyspawn/native' }] : [runtime],
);
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !runtimes.some((runtime) => runtime.name === name));
if (unknown) throw new Error(`"${unknown}" is not one of: ${runtimes.map(({ name }) => name).join(', ')}.`);

for (const { name, file, args, library = 'polyspawn' } of runtimes) {
	if (chosen.length > 0 && !chosen.includes(name)) continue;
	console.log(`\n${name}${file ? '' : ': not run'}`);
	if (!file) continue;
	const load = fileURLToPath(new URL('load.cjs', import.meta.url));
	const outcome = spawnSync(file, [...args, ...(GC_FLAGS[name] ?? []), load, library, `${RUNS}`], {
		encoding: 'utf8',
		timeout: MOST_MILLISECONDS,
	});
	const problems = judge(outcome);
	console.log(problems.length > 0 ? `FAILED\n${problems.join('\n')}` : 'held');
	if (problems.length > 0) process.exitCode = 1;
}

function judge({ stdout, stderr, status, signal }) {
	if (status !== 0 || !stdout) return [`It ended with ${signal ?? status}. ${stderr}`];
	const { samples, wrong, seconds } = JSON.parse(stdout);
	console.table(samples);
	console.log(`${wrong.length} wrong results, in ${seconds} s`);
	const [first, last] = [samples[0], samples.at(-1)];
	return [
		...wrong.slice(0, 10),
		stderr && `It printed: ${stderr}`,
		last.runs < RUNS && 'Some runs are missing.',
		samples.some(({ children }) => children > 0) && 'A child or a zombie was left.',
		last.descriptors > first.descriptors && 'Descriptors grew.',
		last.listeners > first.listeners && 'Listeners grew.',
		last.heapBytes - first.heapBytes > MOST_HEAP_GROWTH && 'The heap grew.',
	].filter(Boolean);
}
