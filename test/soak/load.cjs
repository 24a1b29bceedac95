// Runs the soak on the current runtime, and prints what it saw as JSON.
const polyspawn = require(process.argv.at(-2));
const kinds = Object.entries(require('./kinds.cjs'));

const AT_ONCE = 200;
const ROUNDS = 5;
const total = Number(process.argv.at(-1));
const { files, decode, pid } = polyspawn.backend.host;

const { signal, abort, countListeners } = sharedSignal();
const lenient = polyspawn.run({ cancelSignal: signal, reject: false });
const wrong = [];
let started = 0;

/** The runtime's own signal, which would warn of too many listeners, or one of that shape where there is none. */
function sharedSignal() {
	const listeners = new Set();
	const controller = typeof AbortController === 'function' ? new AbortController() : undefined;
	const shared = controller?.signal ?? { aborted: false };
	for (const [method, action] of Object.entries({ addEventListener: 'add', removeEventListener: 'delete' })) {
		const original = shared[method];
		shared[method] = (type, listener, options) => {
			listeners[action](listener);
			original?.call(shared, type, listener, options);
		};
	}
	const abortShape = () => {
		shared.aborted = true;
		for (const listener of [...listeners]) listener({ type: 'abort' });
	};
	return {
		signal: shared,
		abort: () => (controller ? controller.abort() : abortShape()),
		countListeners: () => listeners.size,
	};
}

async function check(name, pending, expected) {
	const result = await pending.catch((error) => error);
	const differs = (field) => JSON.stringify(result[field]) !== JSON.stringify(expected[field]);
	const field = Object.keys(expected).find(differs);
	if (field) wrong.push(`${name}: ${field} is ${String(result[field]).slice(0, 80)}. ${result.shortMessage ?? ''}`);
}

async function work(until) {
	while (started < until) {
		const [name, start] = kinds[started % kinds.length];
		await check(name, ...start(lenient, `${started++}`));
	}
}

function isOurChild(name) {
	try {
		return new RegExp(`\\) \\S ${pid} `).test(decode(files.read(`/proc/${name}/stat`), 'utf8'));
	} catch {
		return false;
	}
}

async function sample() {
	// Counted before any collection, which would hide descriptors that only a finalizer closes.
	await new Promise((resolve) => setTimeout(resolve, 200));
	const descriptors = files.list(`/proc/${pid}/fd`).length;
	const children = files.list('/proc').filter((name) => /^\d+$/.test(name) && isOurChild(name)).length;
	const hooks = ['exit', 'SIGINT', 'SIGTERM', 'SIGHUP'].flatMap((event) => process.listeners(event));
	for (let pass = 0; pass < 3; pass++) {
		if (globalThis.Bun) Bun.gc(true);
		else globalThis.gc();
		await new Promise((resolve) => setTimeout(resolve, 50));
	}
	const { heapUsed: heapBytes, rss: residentBytes } = process.memoryUsage();
	return { runs: started, descriptors, children, listeners: hooks.length + countListeners(), heapBytes, residentBytes };
}

async function main() {
	const start = Date.now();
	const samples = [];
	for (let round = 1; round <= ROUNDS; round++) {
		await Promise.all(Array.from({ length: AT_ONCE }, () => work((total * round) / ROUNDS)));
		samples.push(await sample());
	}
	const hanging = Array.from({ length: AT_ONCE }, () =>
		check('cancel', lenient('sleep', ['600']), { isCanceled: true }),
	);
	abort();
	await Promise.all(hanging);
	started += AT_ONCE;
	samples.push(await sample());
	console.log(JSON.stringify({ samples, wrong, seconds: Math.round((Date.now() - start) / 1000) }));
}

main().catch((error) => {
	console.error(error);
	process.exit(1);
});
