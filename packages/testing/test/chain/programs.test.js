// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are placeholders of specs and of the shell.
import { KEYS, runner } from '@polyspawn/testing';
import { run } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fails } from '../support/checks.js';
import { sh } from '../support/commands.js';
import { fixture, makeFolder, node } from '../support/setting.js';

const test = suite('chain: real programs');

test('npm init, through its prompts', async () => {
	const home = makeFolder();
	await runner()
		.cwd(`${home}/project`, { init: true })
		.env('HOME', home)
		.env('npm_config_update_notifier', 'false')
		.spawn('npm init')
		.timeout(120_000)
		.stdin('package name:', 'example')
		.stdin('version:', '2.0.0')
		.stdin('description:', 'made by a test')
		.stdin('entry point:', KEYS.ENTER)
		.stdin('test command:', KEYS.ENTER)
		.stdin('git repository:', KEYS.ENTER)
		.stdin('keywords:', KEYS.ENTER)
		.stdin('author:', KEYS.ENTER)
		// Newer versions of npm ask one more question before they ask to confirm.
		.stdin('license:', ['MIT', KEYS.ENTER, KEYS.ENTER])
		.stdout(/"name": "example"/)
		.file('package.json', { name: 'example', version: '2.0.0', description: 'made by a test' });
});

test('git, with set-up before it and more commands after it', async () => {
	await runner()
		.cwd(makeFolder())
		.env('GIT_CONFIG_GLOBAL', '/dev/null')
		.shell('git init -q && git config user.name Test && git config user.email test@example.com')
		.writeFile('docs/a b.md', '# Title')
		.shell('git add', ['docs/a b.md'])
		.spawn('git commit -m "Add a page"')
		.stdout(/1 file changed/)
		.shell('git log --format=subject:%s')
		.stdout('subject:Add a page')
		.file('.git/HEAD', 'refs/heads/');
});

const get = async ({ result }, path) =>
	(await run(node, [fixture('get.cjs'), /http\S+/.exec(result.stdout) + path])).stdout;

test('a server on loopback, which is asked and then killed', async () => {
	await runner()
		.spawn(node, [fixture('server.cjs')])
		.wait('stdout', /listening on \S+\n/)
		.expect(async (context) => assert.is(await get(context, '/tea'), 'hello from /tea'))
		.stdout('GET /tea')
		.notStdout('shutting down')
		.kill()
		.stdout('shutting down')
		.code(0);
});

test('a server that a step asks to quit', async () => {
	await runner()
		.spawn(node, [fixture('server.cjs')])
		.wait('stdout', /listening on \S+\n/)
		.stdout('GET /quit')
		.tap((context) => get(context, '/quit'));
});

test('an arrow-key menu, under a terminal', async () => {
	await runner()
		.spawn(node, [fixture('menu.cjs')])
		.terminal()
		.stdin('Pick a fruit', [KEYS.DOWN, KEYS.DOWN, KEYS.UP, KEYS.ENTER])
		.stdout('Pick a fruit\n  apple\n  banana\n> cherry\n')
		.stdout(/You picked banana$/);
});

test('a password prompt on /dev/tty, in a terminal of a given size', async () => {
	await sh('stty size; stty -echo; printf "Password: " > /dev/tty; read x < /dev/tty; echo "length ${#x}"')
		.terminal({ columns: 100, rows: 30 })
		.stdin('Password:', 'swordfish')
		.stdout('30 100')
		.stdout('length 9')
		.notStdout('swordfish');
});

test('under a terminal there is no stderr to check', async () => {
	await fails(sh('echo oops >&2').terminal().stdout('oops').notStderr('oops'), 'a terminal puts all output in stdout');
});

export default test;
