// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are placeholders of specs and of the shell.
import nativeAssert from 'node:assert';
import { pathToFileURL } from 'node:url';
import util from 'node:util';
import { LogLevel, runner, TestRunner } from '@polyspawn/testing';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { capturePrints, fails } from '../support/checks.js';
import { sh } from '../support/commands.js';
import { makeFolder, node, read } from '../support/setting.js';

const test = suite('chain: building');

test('spawn() honours quotes in one string, and never splits an argument', async () => {
	await runner()
		.spawn(`printf [%s] "a b" 'c "d"' e\\ f "" C:\\dir $HOME "|"`)
		.stdout('[a b][c "d"][e f][][C:\\dir][$HOME][|]');
	await runner().spawn('printf', ['[%s]', 'a b', '']).stdout('[a b][]');
	await runner().spawn('echo a | tr a b', { shell: true }).stdout(/^b$/);
	assert.throws(() => runner().spawn('echo a | tr a b'), /"\|" needs a shell/);
	assert.throws(() => runner().spawn('echo "a'), /unclosed " quote/);
});

test('fork() passes execArgv to the runtime, and takes a file URL', async () => {
	const script = pathToFileURL(`${makeFolder({ 'a b.cjs': 'console.log(process.execArgv.join())' })}/a b.cjs`);
	await runner()
		.fork(script, { nodePath: node, execArgv: ['--no-deprecation'] })
		.stdout(/^--no-deprecation$/);
});

test("shell() uses a shell, quotes its arguments, and gets the chain's variables", async () => {
	await sh('echo "main $A ${HOME-unset}"')
		.env('A', 1)
		.env('HOME', undefined)
		.shell('echo "extra $A" | tr a-z A-Z')
		.shell('echo', ['$A; b'])
		.shell('echo hidden', { collectLog: false })
		.stdout(/^main 1 unset\nEXTRA 1\n\$A; b$/);
});

test('shell() has to succeed, unless told otherwise', async () => {
	await fails(sh('true').shell('echo why; exit 5', { collectLog: false }), 'failed: exit code 5', /\n +why/);
	await sh('true').shell('exit 5', { reject: false }).code(0);
});

test('writeFile() takes text, bytes and objects', async () => {
	const folder = makeFolder();
	await sh('true')
		.cwd(folder)
		.writeFile('a/text', 'é')
		.writeFile('bytes', Uint8Array.of(65))
		.writeFile('json', { a: 1 });
	assert.equal([read(folder, 'a/text'), read(folder, 'bytes'), read(folder, 'json')], ['é', 'A', '{\n  "a": 1\n}\n']);
});

test('a chain runs once, however often it is awaited, and then takes no more steps', async () => {
	const folder = makeFolder();
	const chain = sh('echo run >> runs').cwd(folder);
	assert.is(await chain, await chain.end());
	assert.is(read(folder, 'runs'), 'run\n');
	assert.throws(() => chain.stdout('late'), /after the chain had started/);
	assert.is(await sh('exit 1').catch((error) => error.actual), 1);
});

test('a chain needs exactly one command, and arguments of the right kind', async () => {
	await fails(runner().stdout('x'), 'no command');
	await fails(runner().notStdout('x').spawn('echo x'), 'not to contain');
	assert.throws(() => sh('true').spawn('true'), /one command/);
	assert.throws(() => runner({ autowait: false }), /Did you mean "autoWait"/);
	assert.throws(() => runner().stdout(undefined), /not undefined/);
	assert.throws(() => runner().code('0'), /integer or a function/);
	assert.throws(() => runner().stdin('Name:'), /not undefined/);
	assert.throws(() => runner().timeout('5'), /milliseconds/);
});

test('middleware wraps the steps, and events come in between', async () => {
	const order = [];
	const note = (name) => () => order.push(name);
	const wrap = (name) => async (_, next) => {
		order.push(`${name} in`);
		await next();
		order.push(`${name} out`);
	};
	const removed = note('removed');
	await runner()
		.use(wrap('a'))
		.tap(note('before'))
		.spawn('echo hi')
		.tap(note('after'))
		.use(wrap('b'))
		.once('spawn', note('spawn'))
		.on('stdout', (text) => order.push(text))
		.on('close', note('close'))
		.on('close', removed)
		.off('close', removed);
	assert.equal(order, ['a in', 'b in', 'before', 'spawn', 'hi\n', 'close', 'after', 'b out', 'a out']);
});

test('neither middleware nor a listener can hide a failure', async () => {
	await fails(
		sh('true').use(() => {}),
		'did not call next()',
	);
	await fails(
		sh('exit 1').use((_, next) => void next()),
		'exit code 1',
	);
	await fails(
		sh('echo hi').on('stdout', () => assert.unreachable('from the listener')),
		'from the listener',
	);
});

test('plugins add methods to one chain only', async () => {
	const methods = {
		greets(name) {
			this.stdout(`hello ${name}`);
		},
	};
	const withName = (chain) => chain.env('NAME', 'you');
	await sh('echo hello $NAME', { plugins: [withName, methods] })
		.greets('you')
		.code(0);
	await fails(sh('echo hello').register(methods).greets('you'), 'hello you');
	assert.is(new TestRunner().greets, undefined);
});

test('nothing is printed by default, and no level prints a variable', async () => {
	const chain = () => sh('echo output').env('TOKEN', 'hunter2');
	assert.equal(await capturePrints(chain), []);
	for (const level of Object.keys(LogLevel)) {
		const printed = (await capturePrints(() => chain().debug(level))).join('\n');
		assert.is(/stdout output/.test(printed), LogLevel[level] >= LogLevel.DEBUG, level);
		assert.not.match(printed, 'hunter2');
	}
	assert.throws(() => runner().debug('LOUD'), /takes one of/);
});

test('log() looks dotted paths up in the context', async () => {
	const chain = () => sh('echo hi').log('result.stdout').log('code:', 'result.code', 'plain.text');
	assert.equal(await capturePrints(chain), ['hi', 'code: 0 plain.text']);
	assert.equal(await capturePrints(() => chain().debug('Silent')), []);
});

test("the context has clet's fields and tools, and the runtime's own objects gain nothing", async () => {
	const cwd = makeFolder({ 'a.txt': '' });
	const chain = runner().cwd(cwd).env('A', 'b').spawn('echo a');
	const { instance, cmd, cmdType, cmdArgs, env, proc, res, utils } = await chain;
	assert.ok(instance === chain && proc.pid > 1);
	assert.equal([cmd, cmdType, cmdArgs, env, res.cwd], ['echo', 'spawn', ['a'], { A: 'b' }, cwd]);
	assert.equal([await utils.exists('a.txt'), await utils.exists('b.txt')], [true, false]);
	assert.equal([utils.validate('abc', ['x', /b/]), utils.validate('abc', 'x')], [true, false]);
	assert.equal([utils.isParent('.', 'a/b'), utils.isParent('a', 'a')], [true, false]);
	assert.is(utils.resolve({ url: 'file:///srv/test/a.js' }, 'fixtures'), '/srv/test/fixtures');
	assert.ok(utils.types.isString('') && utils.types.isRegExp(/a/));
	assert.is((nativeAssert.strict ?? nativeAssert).matchRule, undefined);
	assert.not.ok(util.types.isString === utils.types.isString);
});

export default test;
