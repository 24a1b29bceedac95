// Acts out, on Bare, the scenario that its first argument names.
const { run, runSync } = require('@polyspawn/bare');
const fs = require('bare-fs');

const [scenario, argument] = Bare.argv.slice(2);
const attempt = { reject: false };

const SCENARIOS = {
	async 'failed starts'() {
		const huge = ['x'.repeat(1_000_000)];
		console.log((await run('absent', attempt)).code, (await run('true', huge, attempt)).code);
		console.log(runSync('absent', attempt).code, runSync('true', huge, attempt).code);
		Bare.exitCode = 5;
	},
	async 'no descriptors left'() {
		const opened = [];
		try {
			for (;;) opened.push(fs.openSync('/dev/null', 'r'));
		} catch {
			console.log((await run('true', attempt)).code, runSync('true', attempt).code);
		}
		for (const descriptor of opened) fs.closeSync(descriptor);
		Bare.exitCode = 5;
	},
	'children that exit as Bare does'() {
		for (let index = 0; index < 20; index++) run('sleep', [`${index / 500}`], { ...attempt, cleanup: false });
		Bare.exit(5);
	},
	'runs in an exit listener'() {
		Bare.on('exit', () => {
			console.log(runSync('echo', ['last']).stdout);
			run('true', { detached: true }).unref();
		});
		Bare.exitCode = 5;
	},
	async 'a signal that the application handles'() {
		const child = run('cat');
		const signal = new (require('bare-signals'))('SIGTERM');
		await new Promise((resolve) => {
			signal.once('signal', resolve).start();
			require('bare-os').kill(Bare.pid, 'SIGTERM');
		});
		await child.stdin.end('alive');
		console.log((await child).stdout);
		Bare.exit(5);
	},
	'a signal in each of the turns after a spawn'() {
		let turns = Number(argument);
		const turn = () => (turns-- > 0 ? setImmediate(turn) : require('bare-os').kill(Bare.pid, 'SIGTERM'));
		// This comes first, so in each turn it acts just before the adapter does.
		turn();
		run('sleep', ['2'], attempt).then(() => console.log('survived'));
	},
	'a failed synchronous start, and nothing after it'() {
		console.log(runSync('absent', attempt).code);
		Bare.exitCode = 5;
	},
	'a synchronous run, with a module gone from the cache'() {
		const os = require('bare-os');
		delete require.cache[Object.keys(require.cache).find((url) => require.cache[url].exports === os)];
		console.log(runSync('echo', ['from disk']).stdout);
		Bare.exitCode = 5;
	},
	async "Bare's streams, wrapped"() {
		const { ReadableStream, WritableStream } = require('bare-stream/web');
		const stdin = new ReadableStream(fs.createReadStream(__filename));
		const sent = [];
		const target = new (require('bare-stream').Writable)({ write: (chunk, _, done) => done(null, sent.push(chunk)) });
		await run('cat', { stdin, stdout: new WritableStream(target) });
		console.log(Buffer.concat(sent).equals(fs.readFileSync(__filename)) ? 'whole' : 'changed');
		Bare.exitCode = 5;
	},
	async 'a child that takes a message and exits before Bare reports the write'() {
		const { prototype } = require('bare-pipe');
		const write = prototype._writev;
		const child = run('sh', ['-c', 'read -r _ <&$NODE_CHANNEL_FD; read -r _ <&$NODE_CHANNEL_FD'], { ipcInput: 1 });
		const hasExited = () => / Z /.test(fs.readFileSync(`/proc/${child.pid}/stat`, 'utf8'));
		// As if this process had lost the CPU just after its last write.
		prototype._writev = function (batch, done) {
			write.call(this, batch, done);
			while (String(batch[0].chunk) === '2\n' && Bare.platform === 'linux' && !hasExited());
		};
		await child.sendMessage(2);
		await child;
		Bare.exitCode = 5;
	},
	'Ctrl-C'() {
		const source = `trap 'sleep 0.3; : >"$1"; exit' INT; sleep 0.5; echo "pid $$."; while :; do sleep 0.02; done`;
		run('sh', ['-c', source, 'sh', argument], { ...attempt, stdio: 'inherit', forceKillAfterDelay: 20_000 });
	},
};

SCENARIOS[scenario]();
