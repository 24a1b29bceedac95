// The timed work, written once for every contender and runtime. Each `perform` must give `expected`.
const { readFileSync } = require('node:fs');
const { check, interleave } = require('./sample.cjs');

/** A text may still be a tree of pieces. Searching it makes the engine join them, as a caller's first use would. */
const flatten = (text) => (text.includes('\0') ? '' : text);

const echo = async ({ capture }, word) => (await capture('echo', [word])).trimEnd() === word;

const WORK = {
	echo: ({ count }) => ({
		expected: count,
		divisor: count,
		async perform(contender) {
			let correct = 0;
			for (let index = 0; index < count; index++) if (await echo(contender, `hello ${index}`)) correct++;
			return correct;
		},
	}),

	stall({ count }) {
		const { perform } = WORK.echo({ count });
		let longest;
		return {
			expected: count,
			reading: () => longest,
			async perform(contender) {
				let last = performance.now();
				longest = 0;
				// It asks at every turn of the loop, so a gap is time in which nothing else could run.
				const tick = () => {
					longest = Math.max(longest, performance.now() - last);
					last = performance.now();
					next = setImmediate(tick);
				};
				let next = setImmediate(tick);
				return await perform(contender).finally(() => clearImmediate(next));
			},
		};
	},

	batch: ({ count, concurrency }) => ({
		expected: count,
		async perform(contender) {
			let [started, correct] = [0, 0];
			const lane = async () => {
				while (started < count) if (await echo(contender, `hello ${started++}`)) correct++;
			};
			await Promise.all(Array.from({ length: concurrency }, lane));
			return correct;
		},
	}),

	capture: ({ file }) => ({
		expected: readFileSync(file, 'utf8'),
		isLarge: true,
		perform: async ({ capture }) => flatten(await capture('cat', [file])),
	}),

	sync: ({ file }) => ({
		expected: readFileSync(file, 'utf8'),
		isLarge: true,
		perform: ({ captureSync }) => flatten(captureSync('cat', [file])),
	}),

	lines({ file }) {
		const mix = (digest, line) => (digest * 31 + line.length + line.charCodeAt(0)) & 0xffffff;
		return {
			expected: readFileSync(file, 'utf8').split('\n').reduce(mix, 0),
			isLarge: true,
			async perform({ lines }) {
				let digest = 0;
				for await (const line of lines('cat', [file])) digest = mix(digest, line);
				return digest;
			},
		};
	},

	pipe: ({ bytes }) => ({
		expected: bytes,
		perform: async ({ pipe }) => Number(await pipe(['head', ['-c', String(bytes), '/dev/zero']], ['wc', ['-c']])),
	}),
};

/** The median milliseconds that each contender takes for a task. */
function race(task, contenders, collectGarbage) {
	const { expected, perform, isLarge, reading, divisor = 1 } = WORK[task.name](task);
	// Filled, so that its pages are really this process's.
	globalThis.ballast = Buffer.alloc(task.ballast ?? 0, 1);
	return interleave(Object.keys(contenders), task.rounds, async (name) => {
		if (isLarge) collectGarbage();
		const start = performance.now();
		const actual = await perform(contenders[name]);
		const milliseconds = performance.now() - start;
		check(name, actual, expected);
		return reading?.() ?? milliseconds / divisor;
	});
}

module.exports = { race };
