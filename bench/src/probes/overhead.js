// Where the time of an `echo` goes: the same run, with one more layer each time.
import { backend, createApi, run } from 'polyspawn';
import { load } from './contenders.js';
import sample from './sample.cjs';
import { answer, task } from './task.js';
import work from './work.cjs';

const STDIO = [{ type: 'input' }, { type: 'output' }, { type: 'output' }];

async function readAll({ source }) {
	const next = () => source.borrow?.() ?? source.read();
	let text = '';
	for (let chunk = await next(); chunk; chunk = await next()) text += backend.host.decode(chunk, 'utf8');
	return text;
}

async function adapter(file, args) {
	const { stdio, exited } = backend.spawn({ file, args, stdio: STDIO });
	const [stdout] = await Promise.all([readAll(stdio[1]), readAll(stdio[2]), exited]);
	stdio[0].sink.close();
	return stdout;
}

async function hooks(file, args) {
	const unhook = backend.host.onExit(() => {});
	const stdout = await adapter(file, args);
	await unhook();
	return stdout;
}

/** The core over a backend that answers at once, so that it starts no process. */
function coreAlone() {
	const output = (...chunks) => ({ source: { read: async () => chunks.pop(), close() {} } });
	const spawn = ({ args }) => ({
		pid: backend.host.pid,
		stdio: [{ sink: { write() {}, end() {}, close() {} } }, output(backend.host.encode(`${args[0]}\n`)), output()],
		exited: Promise.resolve({ code: 0 }),
		kill: () => false,
	});
	return createApi({ ...backend, host: { ...backend.host, onExit: undefined }, spawn }).run;
}

const capturing = (method) => ({ capture: async (file, args) => (await method(file, args)).stdout });
const layers = {
	'own API': await load('own API'),
	adapter: { capture: adapter },
	hooks: { capture: hooks },
	whole: capturing(run),
};
const timed = await work.race({ name: 'echo', count: 10, rounds: task.rounds }, layers);
// Last, so that it warms up nothing for the others.
const core = capturing(coreAlone());
// First as it is in use, each time just after a real process has run, and only then in a tight loop.
const cold = await sample.interleave(['coldCore'], task.rounds * 3, async () => {
	await layers['own API'].capture('echo', ['hello']);
	const start = performance.now();
	const output = await core.capture('echo', ['hello']);
	const milliseconds = performance.now() - start;
	sample.check('core', output, 'hello');
	return milliseconds;
});
const warm = await work.race({ name: 'echo', count: 500, rounds: 11 }, { warmCore: core });
answer({ ...timed, ...warm, ...cold });
