import sample from './probes/sample.cjs';
import { textFile } from './project.js';
import { probe } from './runtimes.js';

/** A megabyte, here and in every figure. */
export const MB = 1024 * 1024;

const PEERS = ['execa', 'tinyexec', 'nano-spawn'];

/** Each ratio is to the fastest of `references`. `others` are measured beside them. fibjs would need minutes for some. */
export const WORKLOADS = [
	{ name: 'import', title: 'Cold import', references: ['tinyexec'], others: PEERS, target: 1.25, rounds: 41 },
	{
		name: 'first-run',
		title: 'Import and first run',
		references: ['tinyexec'],
		others: ['own API', ...PEERS],
		rounds: 21,
	},
	{
		name: 'echo',
		title: 'Run `echo`',
		references: ['own API'],
		others: PEERS,
		target: 1.1,
		rounds: 75,
		task: { count: 20 },
	},
	{
		name: 'capture',
		title: 'Capture 64 MB',
		references: ['own API', ...PEERS],
		target: 1.05,
		rounds: 15,
		input: { bytes: 64 * MB },
	},
	{
		name: 'sync',
		title: 'Capture 16 MB, blocking',
		references: ['own API'],
		rounds: 5,
		input: { bytes: 16 * MB },
		// Its own blocking calls sometimes hang, so there is nothing to compare with.
		onFibjs: { isSkipped: true },
	},
	{
		name: 'lines',
		title: 'Iterate 300,000 lines',
		references: ['readline', ...PEERS],
		target: 1,
		rounds: 31,
		input: { lines: 300_000 },
	},
	{
		name: 'pipe',
		title: 'Pipe 512 MB',
		references: ['sh'],
		others: ['own API', 'execa', 'tinyexec'],
		target: 1.25,
		rounds: 15,
		task: { bytes: 512 * MB },
		onFibjs: { others: [] },
	},
	{
		name: 'batch',
		title: '1,000 commands, 8 at a time',
		references: ['own API'],
		others: PEERS,
		rounds: 3,
		task: { count: 1000, concurrency: 8 },
		onFibjs: { title: '100 commands, 8 at a time', task: { count: 100, concurrency: 8 } },
	},
];

/** fibjs runs none of the peers, and takes long enough to start that it gets fewer rounds. */
const ON_FIBJS = { contenders: ['polyspawn', 'own API', 'sh'], rounds: 3 };

/** The median milliseconds of each contender that can run, and the fastest reference among them. */
export async function measureSpeed(project, runtime, usual, options) {
	const workload = runtime.name === 'fibjs' ? { ...usual, ...usual.onFibjs } : usual;
	const { name, references, others = [], input } = workload;
	const canRun = (contender) =>
		contender === 'polyspawn' ||
		((options.contenders?.includes(contender) ?? true) &&
			(runtime.name === 'fibjs' ? ON_FIBJS.contenders.includes(contender) : !isTooNew(contender, runtime)));
	const contenders = [...new Set(['polyspawn', ...references, ...others])].filter(canRun);
	const rounds = options.rounds ?? Math.min(workload.rounds, runtime.name === 'fibjs' ? ON_FIBJS.rounds : Infinity);

	const cold = (contender) => probe(project, runtime, 'cold.js', { contender, runs: name === 'first-run' });
	const task = { name, contenders, rounds, file: input && textFile(project, input), ...workload.task };
	const isCold = name === 'import' || name === 'first-run';
	const medians = isCold ? await sample.interleave(contenders, rounds, cold) : probe(project, runtime, 'warm.js', task);
	const [reference] = references.filter(canRun).sort((first, second) => medians[first] - medians[second]);
	return { workload, runtime, medians, reference };
}

/** The median milliseconds of an `echo` at each layer, from the runtime's own API up to `run`. */
export const measureOverhead = (project, runtime, { rounds = 100 }) => ({
	runtime,
	medians: probe(project, runtime, 'overhead.js', { rounds }),
});

/** execa 10 cannot be imported before Node 22. */
const isTooNew = (contender, { name, version }) =>
	contender === 'execa' && name === 'node' && Number.parseInt(version, 10) < 22;
