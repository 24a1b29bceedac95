// How Polyspawn's memory and time grow with the work. There is no rival here: it is compared with itself.
import { textFile } from './project.js';
import { probe } from './runtimes.js';
import { MB } from './speed.js';

const CAPTURED_BYTES = 64 * MB;

/** What is multiplied by ten, and from how much. */
export const SCALES = [
	{ name: 'lines', title: 'Lines', size: 200_000 },
	{ name: 'length', title: 'Line length', size: 5 * MB },
	{ name: 'messages', title: 'Messages', size: 2000 },
	{ name: 'commands', title: 'Commands', size: 50 },
];

/** The peak bytes of a whole process that streams or pipes, and what capturing adds as a multiple of the output. */
export function measureMemory(project, runtime) {
	const peaks = (name) =>
		[512 * MB, 5120 * MB].map((bytes) => probe(project, runtime, 'memory.js', { name, bytes }).after);
	const file = textFile(project, { bytes: CAPTURED_BYTES });
	const { before, after } = probe(project, runtime, 'memory.js', { name: 'capture', bytes: CAPTURED_BYTES, file });
	return { runtime, stream: peaks('stream'), pipe: peaks('pipe'), capture: (after - before) / CAPTURED_BYTES };
}

/** How many times as long ten times the work takes, for each of `SCALES`. */
export function measureScaling(project, runtime, { rounds = 11 }) {
	const factors = SCALES.map(({ name, size }) => {
		const { small, large } = probe(project, runtime, 'scaling.js', { name, size, rounds });
		return large / small;
	});
	return { runtime, factors };
}

/** The milliseconds that cancelling 20 and 200 shell runs takes, and how long `abort()` itself blocks for 200. */
export const measureEnding = (project, runtime, { rounds = 7 }) => ({
	runtime,
	...probe(project, runtime, 'ending.js', { runs: 200, rounds }),
});
