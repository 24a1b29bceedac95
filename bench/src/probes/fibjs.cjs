// fibjs loads only CommonJS and none of the peers, so it has one probe of its own for everything.
const task = JSON.parse(process.argv[2]);

const CONTENDERS = {
	polyspawn() {
		const { run } = require('polyspawn');
		return {
			capture: async (file, args) => (await run(file, args)).stdout,
			lines: (file, args) => run(file, args),
			pipe: async (source, destination) => (await run(...source, { buffer: false }).pipe(...destination)).stdout,
		};
	},
	'own API': () => ({ capture }),
	sh: () => ({
		pipe: (...commands) => capture('sh', ['-c', commands.map((each) => each.flat().join(' ')).join(' | ')]),
	}),
};

/** With `spawn` and `join`, because `execFile` sometimes misses the exit and hangs. */
async function capture(file, args) {
	const child = require('node:child_process').spawn(file, args, { stdio: 'pipe' });
	const exited = new Promise((resolve) => child.join((_, code) => resolve(code)));
	const [stdout, stderr, code] = await Promise.all([readAll(child.stdout), readAll(child.stderr), exited]);
	for (const stream of [child.stdin, child.stdout, child.stderr]) stream.close(() => {});
	if (code !== 0) throw new Error(stderr);
	return stdout;
}

function readAll(stream) {
	const chunks = [];
	return new Promise((resolve, reject) => {
		const onRead = (error, chunk) => {
			if (error) return reject(error);
			if (!chunk) return resolve(Buffer.concat(chunks).toString());
			chunks.push(chunk);
			stream.read(65536, onRead);
		};
		stream.read(65536, onRead);
	});
}

async function cold({ contender, runs }) {
	const start = performance.now();
	const { capture } = CONTENDERS[contender]();
	const output = runs ? await capture('echo', ['hello']) : undefined;
	const milliseconds = performance.now() - start;
	if (runs && output.trimEnd() !== 'hello') throw new Error(`${contender} gave ${JSON.stringify(output)}.`);
	return milliseconds;
}

function warm() {
	const contenders = Object.fromEntries(task.contenders.map((name) => [name, CONTENDERS[name]()]));
	return require('./work.cjs').race(task, contenders, () => globalThis.GC?.());
}

(task.contender ? cold(task) : warm()).then(
	(value) => console.log(JSON.stringify(value)),
	(error) => {
		console.error(error);
		process.exit(1);
	},
);
