import { assert, fileNeeds, test } from '#harness';
import { seeded } from '../_random.js';
import { FEATURES } from './_features.js';

// Every two features together, on a real process: the right bytes, an end, no secret shown, and nothing left behind.
// The harness fails a case that leaves a rejection unhandled.

fileNeeds('posix');

const SECRET = 'hunter2xyz';
const SOURCE = `printf %s "$1"; [ "$2" ] && cat; echo "said $3" >&2; : >"$4"; [ "$5" ] && exit "$5"; exec sleep 600`;
const AT_ONCE = 4;

const clash = (first, second) =>
	FEATURES[first].conflicts?.includes(second) ||
	(FEATURES[first].ending && FEATURES[second].ending) ||
	(FEATURES[first].options?.encoding && FEATURES[second].options?.encoding);

/** What stdout should be, in each of its forms. */
function expect({ host }, printed, { encoding, delimiter, stripFinalNewline = true, terminal }) {
	const bytes = host.encode(terminal ? printed.replaceAll('\n', '\r\n') : printed);
	const text = host.decode(bytes, encoding === 'latin1' ? encoding : 'utf8');
	const stripped = stripFinalNewline ? text.replace(/\r?\n$/, '') : text;
	const lines = text.match(delimiter ? /[^;]*;|[^;]+$/g : /[^\n]*\n|[^\n]+$/g);
	const ending = delimiter ? /;$/ : /\r?\n$/;
	return {
		bytes: [...bytes],
		text,
		stripped,
		lines: stripFinalNewline ? lines.map((line) => line.replace(ending, '')) : lines,
	};
}

function expectedStdout({ host }, expected, { buffer, encoding, lines }) {
	if (buffer === false) return undefined;
	if (encoding === 'buffer') return new Uint8Array(host.encode(expected.stripped));
	return lines && !encoding ? expected.lines : expected.stripped;
}

async function tryTogether(context, features, id, printed) {
	const { run, sh, path, files, waitUntil, abortController } = context;
	const tools = { ...context, id, log: [], controller: abortController() };
	const each = (key, ...parameters) =>
		features.flatMap(({ [key]: value }) => (typeof value === 'function' ? value(...parameters) : (value ?? [])));
	const stdout = [...each('stdout', tools), 'pipe'];
	const options = Object.assign({ redact: [SECRET], reject: false, stdout }, ...each('options', tools));
	const [ending = { exitCode: 0, failed: false }] = each('ending');
	const input = each('input').join('');

	const limited = run({ concurrency: 1 });
	const blocker = each('isQueued').length > 0 ? limited('true') : undefined;
	const subprocess = limited(
		...sh(SOURCE, printed, input, SECRET, path(`ready-${id}`), `${ending.exitCode ?? ''}`),
		options,
	);
	const reading = Promise.all(each('read', subprocess));
	if (ending.exitCode === undefined) await waitUntil(() => files.exists(`ready-${id}`));
	const [result, checks] = await Promise.all([subprocess, reading, blocker, ...each('end', subprocess, tools)]);

	const isMerged = options.stderr === 'stdout' || options.terminal;
	const expected = expect(context, printed + input + (isMerged ? `said ${SECRET}\n` : ''), options);
	context.has(result, { ...ending, stdout: expectedStdout(context, expected, options) });
	for (const check of checks) check?.(expected);
	each('check', tools, expected);
	const shown = JSON.stringify([result.escapedCommand, result.failed && [result.stack, result], tools.log]);
	assert.not.match(shown, SECRET);
	assert.not.ok(context.isAlive(subprocess.pid));
	assert.is(tools.controller.listenerCount(), 0);
}

const names = Object.keys(FEATURES);
for (const [position, name] of names.slice(0, -1).entries()) {
	test(`${name}, with each feature after it`, [FEATURES[name].needs ?? []].flat(), async (context) => {
		const { capabilities, host } = context;
		const { below, pick, list } = seeded(position + 1);
		const isAvailable = ({ needs }) => !needs || capabilities[needs];
		const others = names
			.slice(position + 1)
			.filter((other) => isAvailable(FEATURES[other]) && !clash(name, other) && !clash(other, name));
		const pairs = others.map((other, id) => {
			const middle = list(30, () => pick(['é', '€', ' ', '\n', ';', SECRET, 'x'.repeat(below(200))])).join('');
			return { other, id, printed: `first${middle.replace(/^/, ';')}last;${pick(['', '\n'])}` };
		});
		// An `unref()` must not let the suite itself exit.
		const keeper = setInterval(() => {}, 1000);
		const problems = [];
		const work = async () => {
			for (let pair = pairs.shift(); pair; pair = pairs.shift()) {
				await tryTogether(context, [FEATURES[name], FEATURES[pair.other]], pair.id, pair.printed).catch((error) =>
					problems.push(`With ${pair.other}: ${error.message}`),
				);
			}
		};
		await Promise.all(Array.from({ length: AT_ONCE }, work));
		clearInterval(keeper);
		assert.equal(problems, []);
		const children = `/proc/${host.pid}/task/${host.pid}/children`;
		if (host.files.stat(children)) await context.waitUntil(() => context.files.read(children).trim() === '');
	});
}
