import { fakeBackend, recordBackend } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fails } from '../support/checks.js';
import { SAVINGS } from '../support/saving.js';
import { exists, fixture, makeFolder, read } from '../support/setting.js';

const test = suite('recordings');
const newFile = () => `${makeFolder()}/runs.json`;
const saved = (content) => `${makeFolder({ 'runs.json': content })}/runs.json`;

/** Runs of every kind, and what the caller sees of each. */
async function work({ api, execa }, cwd) {
	const [run, runSync] = [api.run({ cwd, reject: false }), api.runSync({ cwd, reject: false })];
	const server = run('sh', ['-c', 'trap "exit 7" TERM; echo up; while :; do sleep 1 & wait; done'], {
		killDescendants: true,
	});
	await server.waitFor('up');
	server.kill();
	const results = [
		await server,
		await run('echo x >> count; cat count', { shell: true }),
		await run('echo x >> count; cat count', { shell: true }),
		await run('sh', ['-c', 'echo out; echo err >&2; exit 2'], { stderr: 'stdout' }),
		await run('printf', ['\\377\\000'], { encoding: 'hex' }),
		await run`echo piped`.pipe`tr a-z A-Z`,
		await run`no-such-program`,
		await api.runScript(fixture('messenger.cjs')),
		await execa.execa`echo execa`,
		runSync('sh', ['-c', 'echo sync >&2; kill -HUP $$']),
	];
	return results.map(({ stdout, stderr, exitCode, signal, code, ipcOutput }) => ({
		stdout,
		stderr,
		exitCode,
		signal,
		code,
		ipcOutput,
	}));
}

test('a replay gives what the real runs gave, and starts nothing', async () => {
	const [file, real, untouched] = [newFile(), makeFolder(), makeFolder()];
	const recorded = await work(recordBackend(file), real);
	assert.equal(
		recorded.slice(1, 6).map(({ stdout }) => stdout),
		['x', 'x\nx', 'out\nerr', 'ff00', 'PIPED'],
	);
	const fake = fakeBackend({ replay: file });
	assert.throws(fake.verify, /Expected, but not run:[^$]*tr a-z A-Z/);
	assert.equal(await work(fake, untouched), recorded);
	fake.verify();
	assert.equal([exists(real, 'count'), exists(untouched, 'count')], [true, false]);
	await fails(fake.api.run`echo execa`, 'Unexpected command');
});

test('no secret is written, whoever names it and whenever, and another one replays', async () => {
	const file = newFile();
	const { run } = recordBackend(file, { redact: ['listed-1'] }).api;
	await run`echo late-2 listed-1 https://me:url-3@localhost/`;
	await run({ redact: ['late-2'] })`echo --token=late-2`;
	await run('sh', ['-c', 'printf "\\377$API_TOKEN"; printf "list\\033[1med-1" >&2'], {
		env: { API_TOKEN: 'variable-4' },
	});
	const { runs } = JSON.parse(read(file));
	const outputs = runs.map(({ stdout, stderr = '' }) => stdout + stderr);
	assert.equal(outputs, ['*** *** https://me:***@localhost/\n', '--token=***\n', '\uFFFD******']);
	assert.not.match(read(file), /listed-1|late-2|url-3|variable-4/);
	const { api } = fakeBackend({ replay: file });
	await fails(api.run`echo --other=abc`, 'Unexpected command');
	assert.is(await api.run`echo --token=abc`.text(), '--token=***');
});

test('the current folder and the runtime are placeholders in a command', async () => {
	const file = newFile();
	await recordBackend(file).api.runScript(fixture('messenger.cjs'), [`${process.cwd()}/a`, `${process.cwd()}x`]);
	const [{ command }] = JSON.parse(read(file)).runs;
	assert.equal([command[0], ...command.slice(-2)], ['[RUNTIME]', '[CWD]/a', `${process.cwd()}x`]);
});

const TEXT = '{\n"version": 1,\n"runs": [{"command": ["é"], "stdout": "😀\\r\\n"}]\n}\n';
for (const [name, save] of Object.entries({
	...SAVINGS,
	'text with separate accents': (text) => text.normalize('NFD'),
})) {
	test(`a recording saved as ${name} reads the same`, async () => {
		const { run } = fakeBackend({ replay: saved(save(TEXT)) }).api;
		assert.is((await run('é', { stripFinalNewline: false })).stdout, '😀\r\n');
	});
}

test('a bad recording is refused by its place, and no other file is recorded over', () => {
	const replaying = (content) => () => fakeBackend({ replay: saved(content) });
	assert.throws(replaying(TEXT.replace('1', '2')), /runs\.json:2:1: version: this release reads version 1, not 2/);
	assert.throws(replaying(TEXT.replace('stdout', 'stdot')), /runs\.json:3:\d+: .*Did you mean "stdout"/);
	assert.throws(replaying(TEXT.replace('"stdout"', '"signal"')), /runs\.json:3:10: .*signal must be a name/);
	assert.throws(() => fakeBackend({ replay: newFile() }), /does not exist/);
	const file = saved('{"name": "precious"}');
	assert.throws(() => recordBackend(file), /Refusing to replace/);
	assert.match(read(file), 'precious');
});

test('a run that was only sent a harmless signal ends by itself in a replay too', async () => {
	const play = ({ api }) => {
		const resized = api.run('cat', { timeout: 30_000 });
		resized.kill('SIGWINCH');
		resized.stdin.end('done');
		return resized.text();
	};
	const file = newFile();
	assert.is(await play(recordBackend(file)), 'done');
	assert.is(await play(fakeBackend({ replay: file })), 'done');
});

test('an empty file is recorded over', () => {
	const file = saved('');
	recordBackend(file);
	assert.equal(JSON.parse(read(file)), { version: 1, runs: [] });
});

test('a program that its reader cut off is excused in a replay exactly when it was in the real run', async () => {
	const quiet = (loop) => `trap '' PIPE; exec 2> /dev/null; ${loop}`;
	const pipes = async ({ api }) => {
		const run = api.run({ reject: false });
		const results = await Promise.all(
			[
				run`yes`.pipe`head -1`,
				run`yes`.pipe`cat`.pipe`head -2`,
				run('sh', ['-c', 'yes >&2']).pipe('head', ['-3'], { from: 'stderr' }),
				run('sh', ['-c', quiet('yes; exit 141')]).pipe`head -4`,
				run('sh', ['-c', quiet('yes; exit 3')]).pipe`head -5`,
				run('sh', ['-c', 'echo y; exit 1']).pipe`head -6`,
				run`yes`.pipe('sh', ['-c', 'head -7; exit 4']),
			].map((pipe) => pipe.catch((error) => error)),
		);
		return results.map(({ stdout, exitCode, pipedFrom }) => ({
			failed: pipedFrom.some(({ failed }) => failed),
			end: [stdout.slice(0, 20), exitCode, pipedFrom[0]?.exitCode, pipedFrom[0]?.signal],
		}));
	};
	const file = newFile();
	const real = await pipes(recordBackend(file));
	assert.equal(
		real.map(({ failed }) => failed),
		[false, false, false, false, true, true, true],
	);
	assert.equal(await pipes(fakeBackend({ replay: file })), real);

	const older = JSON.stringify(JSON.parse(read(file)), (key, value) => (key === 'cutOff' ? undefined : value));
	await fails(fakeBackend({ replay: saved(older) }).api.run`yes`.pipe`head -1`, /^Command .*: yes/);
});

export default test;
