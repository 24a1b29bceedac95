// Runs the suite on older runtimes: `tsx versions.ts [runtime[@version]...] [topic...] [options]`.
import { fetchRuntime, RUNTIMES } from '../../scripts/runtime-versions.js';
import { parseArguments } from '../src/cli/arguments.ts';
import { runCommand } from '../src/cli/lifecycle.ts';
import { runTrials } from './trials.ts';

const isRuntime = (word: string): boolean => Object.hasOwn(RUNTIMES, word.replace(/@.*/, ''));

await runCommand(async (signal) => {
	const { topics: words, filter, timeout, jobs = 4, verbose } = parseArguments(process.argv.slice(2));
	const topics = words.filter((word) => !isRuntime(word));
	const trials = (words.some(isRuntime) ? words.filter(isRuntime) : Object.keys(RUNTIMES)).flatMap((word) => {
		const [adapter, chosen] = word.split('@') as [keyof typeof RUNTIMES, string?];
		const { oldest, middle } = RUNTIMES[adapter];
		return (chosen ? [chosen] : [oldest, middle]).map((version) => {
			const { file, args } = fetchRuntime(adapter, version);
			const runtime = file === undefined ? undefined : [file, ...args];
			return { label: `${adapter} ${version}`, adapter, runtime, topics, filter, timeout, jobs, signal };
		});
	});
	// All is fetched. Node would read those certificates at each of its many starts.
	delete process.env.NODE_EXTRA_CA_CERTS;
	return runTrials('runtime', trials, verbose);
});
