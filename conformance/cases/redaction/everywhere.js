import { assert, fileNeeds, test } from '#harness';

// No public function shows a secret, or a telling part of one, in anything that can be printed.

fileNeeds('posix');

const SECRETS = {
	plain: 'hunter2xyzQ',
	'with quotes and controls': 'Zq9w"x\'Jk4v\\Pw7m\tXy3z$(é)',
	'of two lines': 'FirstZq9w\nSecondJk4v',
	long: Array.from({ length: 700 }, (_, index) => `K${index}z`).join(''),
};

/** All the text that printing a value could show. */
function textsOf(value, seen = new Set()) {
	if (typeof value === 'string') return [value];
	if (typeof value !== 'object' || value === null || seen.has(value)) return [];
	seen.add(value);
	if (value instanceof Uint8Array) return [String.fromCharCode(...value.subarray(0, 20_000))];
	const hidden = value instanceof Error ? [value.message, value.stack, value.cause] : [];
	const items = value instanceof Map || value instanceof Set ? [...value] : Object.entries(value).flat();
	return [...hidden, ...items].flatMap((item) => textsOf(item, seen));
}

/** Each gives, throws or rejects with something to print. `s` is the secret, and `run` is bound to redact it. */
const WAYS = {
	argument: ({ run, sh }, s) => run(...sh('echo "$1"; echo "$1" >&2; exit 1', s)),
	'shell value': ({ run }, s) => run({ shell: true })`echo ${s}; exit 1`,
	'quoted by hand': ({ run, raw, quote }, s) => run({ shell: true })`false ${raw(quote(s))}`,
	program: ({ run }, s) => run(`absent ${s}`),
	'PATH in a hint': ({ run }, s) => run('absent', { env: { PATH: `${'/x'.repeat(985)}:${s}:${'/y'.repeat(2000)}` } }),
	cwd: ({ run }, s) => run('true', { cwd: `/${s.slice(0, 200) === s ? s : 'absent'}` }),
	file: ({ run }, s) => run('cat', { inputFile: `/absent/${s}` }),
	'cut by maxBuffer': ({ run }, s) => run('printf', ['%s', s], { maxBuffer: s.length - 2 }),
	bytes: ({ run, sh }, s) => run(...sh('printf %s "$1"; exit 1', s), { encoding: 'buffer' }),
	'split by the delimiter': ({ run, sh }, s) =>
		run(...sh('printf %s "$1"; exit 1', s), { lines: true, delimiter: s[7] }),
	'a second redact': ({ run }, s) => run({ redact: ['other'] })('false', [s], { redact: undefined }),
	'a written destination': ({ run, sh }, s) => run('echo', [s]).pipe(...sh('cat; exit 1'), { redact: ['other'] }),
	'a running destination': ({ run, bare, sh }, s) =>
		run('echo', [s])
			.pipe('cat')
			.pipe(bare(...sh('cat; exit 1'))),
	'a source': ({ bare, sh }, s) => bare(...sh('echo "$1"; exit 1', s)).pipe('cat', { redact: [s] }),
	'a wrong pipe': ({ bare }, s) => bare('true').pipe('cat', { redact: [s], timeout: s }),
	'a thrown cause': ({ run }, s) => {
		function* stdout() {
			yield* [];
			throw Object.assign(new Error(s), { code: s, [s]: new Map([[s, new Set([s])]]) });
		}
		return run('echo', ['a'], { stdout });
	},
	'an abort reason': ({ run, abortController }, s) => {
		const controller = abortController();
		controller.abort({ token: s });
		return run('true', { cancelSignal: controller.signal });
	},
	messages: ({ run, sh }, s) =>
		run(...sh('head -n 1; exit 1'), { ipc: 'stdio', ipcInput: { [s]: [`${'-'.repeat(70)}\n${s}`] } }),
	'a bad line': ({ run, sh }, s) =>
		run(...sh('echo "$1"', `${'-'.repeat(72)}${s}`), { ipc: 'stdio', reject: false }).getOneMessage(),
	waitFor: ({ run }, s) => run('echo', [s, s], { reject: false }).waitFor(`not ${s}`),
	'a wrong option': ({ run }, s) => run('true', { timeout: `${'-'.repeat(72)}${s}` }),
	'a wrong name': ({ run }, s) => run('true', { env: { [`${s}=`]: '' } }),
	'a wrong encoding': ({ run }, s) => run('true', { encoding: s }),
	'wrong arguments': ({ bare }, s) => bare('true', s, { redact: [s] }),
	'a wrong redact': ({ bare }, s) => bare('true', { redact: s }),
	'a wrong binding': ({ run }, s) => run({ concurrency: s }),
	runSync: ({ runSync, sh }, s) => runSync(...sh('echo "$1"; exit 1', s), { redact: [s] }),
	$: ({ $ }, s) => $({ redact: [s] })`false ${s}`,
	runScript: ({ runScript }, s) => runScript('absent.js', { redact: [s], nodeOptions: s }),
	which: ({ which }, s) => which('sh', { redact: [s], preferLocal: s }),
	runAll: ({ runAll }, s) => runAll([['false', s]], { redact: [s] }),
	"another command's redact": ({ runAll }, s) => runAll([{ command: ['true'], redact: [s] }, ['false', s]]),
	'a wrong runAll': ({ runAll }, s) => runAll(['true'], { redact: [s], concurrency: s }),
	'a wrong observe': ({ observe }, s) => observe('true', { redact: [s], timeout: s }),
	observe: ({ observe }, s) =>
		new Promise((complete, error) => observe('false', [s], { redact: [s] }).subscribe({ complete, error })),
	'kill()': ({ run }, s) => run('true').kill(s),
	'iterable()': ({ run }, s) => run('true').iterable({ from: s }),
	'getOneMessage()': ({ run }, s) => run('true', { ipc: 'stdio' }).getOneMessage({ filter: s }),
};

/** The pieces of a secret that would give it away. */
const fragmentsOf = (secret) => secret.match(/\w{4,}/g).flatMap((word) => word.match(/\w{6,8}|^\w{4,5}$/g) ?? []);

/** A long secret is slow to search for, so its ways are spread over several cases, each within the time limit. */
function* casesOf(kind) {
	const ways = Object.entries(WAYS);
	const size = kind === 'long' ? 8 : ways.length;
	for (let at = 0; at < ways.length; at += size) {
		const which = size < ways.length ? `, from ${ways[at][0]} on` : '';
		yield [`a secret that is ${kind} shows in no error and no log${which}`, SECRETS[kind], ways.slice(at, at + size)];
	}
}

for (const [title, secret, ways] of Object.keys(SECRETS).flatMap((kind) => [...casesOf(kind)])) {
	test(title, ['sync'], async (context) => {
		const leaks = [];
		const telling = new RegExp(fragmentsOf(secret).join('|'));
		for (const [way, attempt] of ways) {
			const events = [];
			const run = context.run({
				redact: [secret],
				env: { TOKEN: secret },
				verbose: (...event) => void events.push(event),
			});
			const error = await context.rejects((async () => attempt({ ...context, run, bare: context.run }, secret))());
			const printed = textsOf([error, events]).join('\n');
			if (telling.test(printed)) leaks.push(way);
		}
		assert.equal(leaks, []);
	});
}

for (const encoding of ['hex', 'base64', 'base64url']) {
	test(`a secret in output that is given as ${encoding} is masked`, async ({ run, sh, rejects }) => {
		for (const before of ['', 'a', 'ab']) {
			const options = { encoding, redact: [SECRETS.plain] };
			const error = await rejects(run(...sh('printf %s "$1$2"; exit 1', before, SECRETS.plain), options));
			assert.equal(
				[error.message.split('\n').at(-1).includes('***'), Object.keys(error).includes('stdout')],
				[true, false],
			);
		}
	});
}

test('secrets that overlap leave nothing of either', async ({ run, rejects }) => {
	await rejects(run('false', ['abcdef'], { redact: ['abcd', 'cdef'] }), { command: 'false ***' });
});
