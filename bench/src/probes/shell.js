import * as native from '@polyspawn/native';
import { createShell, sh } from '@polyspawn/shell';
import { $ as dax } from 'dax';
import { run } from 'polyspawn';
import { $ as zx } from 'zx';

// dax needs this, which Node 20 lacks.
Promise.withResolvers ??= () => {
	const parts = {};
	parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
	return parts;
};

const ROUNDS = JSON.parse(process.argv[2]);
const BYTES = 300_000_000;

/** What all four shells can run, with what each must print. */
const SCRIPTS = [
	['echo hello', 'hello'],
	['rm -rf out && mkdir -p out/a && echo x > out/a/f && cp out/a/f out/g && cat out/g', 'x'],
	['NODE_ENV=production /usr/bin/printenv NODE_ENV', 'production'],
	['echo $(expr 1 + 1) > sum && cat sum', '2'],
	['/usr/bin/seq 1000 | grep 7 | wc -l', '271'],
	['expr 1 && expr 2 && expr 3 && expr 4', '1\n2\n3\n4'],
];

const nativeSh = createShell(native);
const SHELLS = {
	'`sh`': (template) => sh(template).text(),
	...(native.backend.name === 'native' && { 'On `@polyspawn/native`': (template) => nativeSh(template).text() }),
	dax: (template) => dax(template).text(),
	zx: (template) => zx(template).text(),
	...(globalThis.Bun && { "Bun's `$`": (template) => Bun.$(template).text() }),
};

const asTemplate = (text) => Object.assign([text], { raw: [text] });

/** The median time of each action. They take turns, so that whatever else the machine does slows all alike. */
async function race(actions, expected, rounds) {
	const times = actions.map(() => []);
	for (let round = -Math.ceil(rounds / 10); round < rounds; round++) {
		for (const turn of actions.keys()) {
			const index = (turn + Math.abs(round)) % actions.length;
			const start = performance.now();
			const output = await actions[index]();
			if (round >= 0) times[index].push(performance.now() - start);
			if (output.trim() !== expected) throw new Error(`Expected ${expected}, but got ${output}`);
		}
	}
	return times.map((each) => each.sort((a, b) => a - b)[Math.floor(each.length / 2)]);
}

const scripts = [];
for (const [script, expected] of SCRIPTS) {
	const times = await race(
		Object.values(SHELLS).map((shell) => () => shell(asTemplate(script))),
		expected,
		ROUNDS.scripts,
	);
	scripts.push({ script, times: Object.fromEntries(Object.keys(SHELLS).map((name, index) => [name, times[index]])) });
}

const pipelines = [];
const source = `head -c ${BYTES} /dev/zero`;
for (const script of [`${source} | wc -c`, `${source} | /bin/cat | wc -c`, `${source} | cat | wc -c`]) {
	const [first, ...others] = script.split(' | ').map((command) => command.split(' '));
	const piped = async () => {
		let stage = run(first[0], first.slice(1), { buffer: false });
		for (const [file, ...args] of others) stage = stage.pipe(file, args, { buffer: file === 'wc' });
		return (await stage).stdout;
	};
	let growth = 0;
	const scripted = async () => {
		const before = process.memoryUsage.rss();
		const sampler = setInterval(() => {
			growth = Math.max(growth, process.memoryUsage.rss() - before);
		}, 20);
		return await sh(asTemplate(script))
			.text()
			.finally(() => clearInterval(sampler));
	};
	const times = await race([scripted, piped], String(BYTES), ROUNDS.pipelines);
	pipelines.push({ script, times, growth });
}

console.log(JSON.stringify({ scripts, pipelines }));
