// @polyspawn/native beside `polyspawn` and the references, on each Node.
import { MB, WORKLOADS } from './speed.js';

const usual = (name, changes) => ({
	...WORKLOADS.find((each) => each.name === name),
	others: ['native'],
	target: undefined,
	...changes,
});
const whileHeavy = { count: 10, ballast: 1024 * MB };

/** `target` is for the native adapter's ratio to the reference. */
export const NATIVE_WORKLOADS = [
	usual('echo', { target: 0.6, rounds: 41 }),
	usual('echo', { title: 'The same, holding 1 GiB', target: 0.2, rounds: 11, task: whileHeavy }),
	usual('echo', { name: 'stall', title: 'Its longest stall of the event loop', rounds: 11, task: whileHeavy }),
	usual('pipe', { target: 1.05 }),
	usual('capture', { target: 1, rounds: 11 }),
	usual('lines', { target: 1, rounds: 21 }),
	usual('batch', { rounds: 1 }),
	usual('first-run', { references: ['own API'] }),
];
