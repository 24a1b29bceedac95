// What needs links, permissions, signals or the system's own programs.
import { backend, run, which } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createShell, sh } from '../src/index.ts';
import {
	assertGone,
	command,
	fails,
	isWindows,
	makeFolder,
	readFolder,
	runText,
	table,
	tool,
} from './support/setting.js';

const posix = suite('POSIX systems');
const test = isWindows ? posix.skip : posix;

table(
	test,
	[
		['cat -n f | tr -d " \\t"; mkdir -m 700 p; ls -ld p | cut -c1-10', '1one\ndrwx------\n'],
		['echo "echo own" > which; chmod +x which; PATH=.; which which', 'own\n'],
		['echo > p; chmod +x p; PATH=.; which p', './p\n'],
		['./f; echo $?; ./d; echo $?; ./none; echo $?; sh -c "kill -9 \\$\\$"; echo $?', '126\n126\n127\n137\n'],
		['echo "echo plain \\$1" > s; chmod +x s; ./s a; PATH=.:$PATH; s b; cp s t; ./t c', 'plain a\nplain b\nplain c\n'],
		['sh -c "echo a >&3; cat <&4 >&3" 3>&1 >&2 4<<E\nb\nE', 'a\nb\n'],
		['set -o pipefail; yes | head -n 1; echo $?', 'y\n141\n'],
		['ln -s d/e l; cd l; cd ..; echo f*; cd -P l; cd ..; echo *', 'f\ne g\n'],
		['(umask 077; : > a; mkdir b; sh -c ": > c"; umask); ls -ld a b c | cut -c5-10', '0077\n------\n------\n------\n'],
		['touch -t 200001010000 f; cp -p f g; [ g -ot d/g ] && touch g && [ g -nt f ]', ''],
		['mkfifo p; echo a > p & cat p; wait', 'a\n'],
		['mkfifo p; tr o O < f > p | sort p', 'One\n'],
		['mkfifo p; tee p < f | { sort < p; }; tee p < f > /dev/null | tr o O < p | sort', 'one\nOne\n'],
		['echo a | sort /dev/stdin; tr o O < f | sort /dev/fd/0', 'a\nOne\n'],
		['grep -f /dev/stdin f <<E\nne\nE\nyes | head -n 1 /dev/stdin; echo a | grep -q b /dev/stdin', 'one\ny\n', 1],
		["sh -c 'echo $$' > pid & wait; [ $! = $(cat pid) ]", ''],
		['echo a > /dev/full; echo $?; chmod 0 f; cat f; echo $?', '1\n1\n'],
	].filter(([script]) => process.platform === 'linux' || !script.includes('/dev/full')),
	{ f: 'one\n', 'd/g': '', 'd/e/': '' },
);

test('`yes | head` succeeds in a template, and says nothing', async () => {
	const { stdout, stderr } = await sh`yes | head -n 1; yes | tr y n | head -n 1; yes | { head -n 1; }`;
	assert.equal([stdout, stderr], ['y\nn\ny', '']);
});

test('a program outlives its child that was cut off, and its own failure counts', async () => {
	const wrapper = 'yes 2>/dev/null; echo went on >&2; exit 3';
	for (const reader of [
		['head', '-n', '1'],
		['read', 'x'],
	]) {
		const { exitCode, stderr } = await fails(() => sh`sh -c ${wrapper} | ${reader}`);
		assert.equal([exitCode, stderr], [3, 'went on']);
	}
});

test('`rm` follows no link, and `cp -r` copies one as a link', async () => {
	const script =
		'mkdir d; ln -s ../kept d/in; ln -s kept a; ln -s kept b; ln -s none c; cp -r d e; rm -r d a b/ c; ln -s kept v; rm -rv v/';
	const { cwd, exitCode } = await runText(script, { 'kept/f': '1' });
	assert.equal([exitCode, readFolder(cwd)], [0, { 'e/in': '-> ../kept', 'kept/f': '1' }]);
});

test("ending a script ends its programs' descendants, by force if need be", async () => {
	const script = sh({ forceKillAfterDelay: 50 })`sh -c '"$@" linger stubbornly; :' sh ${tool}`;
	const pid = (await script.waitFor(/\d+\n/)).trim();
	script.kill();
	await fails(() => script);
	await assertGone(pid);
});

test('every program of a pipeline gets the signal that was sent', async () => {
	const stage =
		'trap "echo got >&2" WINCH; trap "echo bye >&2; exit" HUP; echo ready >&2; while :; do sleep 0.05; done';
	const script = sh({ reject: false })`sh -c ${stage} | sh -c ${stage} | sh -c ${stage}`;
	for (const [word, signal] of [['ready', 'SIGWINCH'], ['got', 'SIGHUP'], ['bye']]) {
		for (let count = 0; count < 3; count++) await script.waitFor(word, { timeout: 20_000 });
		if (signal) script.kill(signal);
	}
	assert.is((await script).failed, true);
});

test('a named pipe that nobody else opens does not keep the process alive', async () => {
	for (const wait of ['cat p', 'echo a > p', 'cp f p']) {
		const script = `mkfifo p; : > f; ${wait} & sleep 0.1; kill $!; wait; exit 3`;
		const { exitCode } = await sh({ cwd: makeFolder(), reject: false, timeout: 30_000 })`${command} -c ${script}`;
		assert.is(exitCode, 3, wait);
	}
});

test('a server that a program leaves behind does not hold up the next command', async () => {
	const { stdout, exitCode } = await runText('mkfifo go; sh -c "echo a; cat go &"; echo b; echo c > go');
	assert.equal([stdout, exitCode], ['a\nb\nc\n', 0]);
});

test('a program is not called missing when it is the directory that has gone', async () => {
	const { stdout, stderr } = await runText('cd d; rm -r ../d; ls; echo $?; cd ..; ls', { 'd/': '', f: '' });
	assert.is(stdout, '126\nf\n');
	assert.match(stderr, 'ls: cannot start, since the current directory was removed');
});

const takesAnyName = process.platform === 'linux' && ['node', 'bun'].includes(backend.name);

(takesAnyName ? test : posix.skip)('built-ins and globs take a file whose name is not UTF-8', async () => {
	const { stdout, stderr } = await runText(`
		sh -c 'mkdir "$(printf "d\\351")"; echo in > "$(printf "d\\351/f\\377")"'
		mkdir all; mv d* all; cp -r all copy; cat copy/*/*; echo all/* | wc -c
		rm -rf all/* copy; find . | sort`);
	assert.equal([stdout.replace(/ +/, ''), stderr], ['in\n7\n.\n./all\n', '']);
});

test('a byte that is not UTF-8 reaches a program unchanged', async () => {
	const { stdout, stderr } = await runText(`
		b=$(printf '\\351'); hex() { od -An -tx1 | tr -d ' \\n'; echo; }
		env printf %s "'$b\\$" ';' "$(printf '\\303')$(printf '\\251')" | hex
		X="a $b" printenv X | hex`);
	assert.equal([stdout, stderr], ['27e9243bc3a9\n6120e90a\n', '']);
});

test('such a byte is refused on a backend that may have no system shell', async () => {
	const { exitCode, stderr } = await fails(() => createShell({ run, which })`ls "$(printf '\351')"`);
	assert.is(exitCode, 126);
	assert.match(stderr, 'is not UTF-8');
});

test('`kill` reaches a program that reads `/dev/stdin`', async () => {
	const script = `sh -c 'echo $$ > pid; exec sleep 60' /dev/stdin > /dev/null 2>&1 <<E &\nE
		until [ -s pid ]; do sleep 0.05; done; kill $!; wait; cat pid`;
	await assertGone(await sh({ cwd: makeFolder(), timeout: 30_000 })`${command} -c ${script}`.text());
});

export default posix;
