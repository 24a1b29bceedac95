import { assert, fileNeeds, test } from '#harness';
import { seeded } from '../_random.js';
import { FAMILIES, generateTemplate, generateValue, HOSTILE, MARKER, templateOf } from './_grammar.js';

fileNeeds('posix');

/** Each round has its own seed. */
const ROUNDS = Number(globalThis.process?.env.SHELL_ROUNDS ?? 1);
const TEMPLATES = 40;
/** It needs quotes, as the hostile values do, and is harmless without them. */
const NEUTRAL = 'Q Z';

/** The name that a shell is run under, its family, and its program where that has another name. */
const SHELLS = [
	['dash', 'posix'],
	['bash', 'posix'],
	['zsh', 'posix'],
	['ksh', 'posix'],
	['ash', 'posix', 'busybox'],
	['sh', 'posix', 'bash'],
	['unheard-of', 'posix', 'zsh'],
	['fish', 'fish'],
	['tcsh', 'csh'],
];

/** A `run` that goes through the shell, in a folder that holds nothing but the link to it. */
async function through({ run, which, folder }, name, program) {
	const shell = `${folder}/${name}`;
	await run('ln', ['-s', which(program), shell]);
	const env = { HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder, LC_ALL: 'C.UTF-8' };
	// tcsh never finishes reading some damaged lines.
	return run({ shell, cwd: folder, env, timeout: 10_000, stdin: 'ignore', stripFinalNewline: false, reject: false });
}

/** Runs a template, and gives `undefined` if its value is refused. */
function attempt(run, pieces, value) {
	try {
		return run(...templateOf(pieces, value));
	} catch (error) {
		assert.match(error.message, /cannot be quoted for the shell|cannot be given a value/);
		return undefined;
	}
}

for (const [name, kind, program = name] of SHELLS) {
	const family = FAMILIES[kind];
	const start = (!/dash|busybox/.test(program) && family.arrayStart) || family.start;
	const title = program === name ? name : `${program} named ${name}`;

	for (let round = 1; round <= ROUNDS; round++) {
		test(`${title} takes a value as text, or it is refused (${round})`, [`tool:${program}`], async (context) => {
			const run = await through(context, name, program);
			const random = seeded(round);
			let compared = 0;
			for (let count = 0; count < TEMPLATES; count++) {
				const { pieces, isTransparent } = generateTemplate(random, family);
				pieces[0] = start + pieces[0];
				const value = generateValue(random);
				const result = await attempt(run, pieces, value);
				assert.not.ok(context.files.exists(MARKER), `The value ran in: ${result?.command}`);
				const neutral = result && isTransparent && (await attempt(run, pieces, NEUTRAL));
				if (!neutral) continue;
				assert.is(result.stdout, neutral.stdout.split(NEUTRAL).join(value), `The value changed in: ${result.command}`);
				compared++;
			}
			assert.ok(compared > 0, 'Every value was refused.');
		});
	}

	test(`quote() makes any text one word of ${title}`, [`tool:${program}`], async (context) => {
		const run = await through(context, name, program);
		const random = seeded(1);
		const all = [...HOSTILE, '', ...Array.from({ length: 200 }, () => generateValue(random))];
		const values = all.filter((value) => kind !== 'csh' || !value.includes('\n'));
		const { stdout } = await run(`printf '<%s>' ${values.map((value) => context.quote(value, name)).join(' ')}`);
		assert.is(stdout, values.map((value) => `<${value}>`).join(''));
	});
}
