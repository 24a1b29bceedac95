import { assert, fileNeeds, test } from '#harness';

// The program that calls us is left as it was found.

fileNeeds('posix');

test(
	'each callback runs in the async context of its own call',
	['nodeStreams', 'module:async_hooks'],
	async ({ run, fixture, abortController }) => {
		const storage = new (require('node:async_hooks').AsyncLocalStorage)();
		const limited = run({ concurrency: 1, reject: false });
		const controller = abortController();
		const seen = [];
		const start = (id) => {
			const note = () => void seen.push([id, storage.getStore()]);
			function* stdout(line) {
				note();
				if (id === 3) storage.run('canceler', controller.abort);
				yield line;
			}
			const steps = id === 3 ? ['out:a\n', 'hang'] : ['out:a\n'];
			const options = { stdout, verbose: note };
			return limited(...fixture(...steps), { ...options, cancelSignal: controller.signal }).pipe(
				...fixture('cat'),
				options,
			);
		};
		await Promise.all([1, 2, 3].map((id) => storage.run(id, start, id)));
		assert.equal([new Set(seen.map(([id]) => id)).size, seen.filter(([id, store]) => id !== store)], [3, []]);
	},
);

for (const returned of [true, undefined]) {
	test(
		`a stdout.write that returns ${returned} and never calls back hangs nothing`,
		['nodeStreams', 'global:process'],
		async ({ run, script }) => {
			const main = script(async ({ run, fixture, print, data }) => {
				let length = 0;
				process.stdout.write = (chunk) => {
					length += chunk.length;
					return data;
				};
				await run(...fixture('fill:200000'), { stdout: ['pipe', 'inherit'] });
				print(length);
			}, returned);
			assert.is((await run(...main)).stdout, '200000');
		},
	);
}

test(
	'stdin can be read again after a run has relayed it',
	['nodeStreams', 'global:process'],
	async ({ run, script }) => {
		const main = script(async ({ run, print }) => {
			print((await run('head', ['-n', '1'], { stdin: ['pipe', 'inherit'] })).stdout);
			process.stdin.on('data', (chunk) => print(`then ${chunk}`));
		});
		const subprocess = run(...main);
		subprocess.stdin.write('first\n');
		await subprocess.waitFor('first\n');
		subprocess.stdin.end('second');
		assert.is((await subprocess).stdout, 'first\nthen second');
	},
);

test('a log that nobody reads any more fails no run', async ({ run, sh, script, files, path }) => {
	const [file, args] = script(async ({ run, fixture, files, path }) => {
		const steps = ['out:a\n', `await:${path('closed')}`, 'out:b\n'];
		files.write('result', (await run(...fixture(...steps), { verbose: 'full' })).stdout);
	});
	await run(
		...sh('closed=$1; shift; "$@" 2>&1 | { read -r _; exec <&-; : >"$closed"; }', path('closed'), file, ...args),
	);
	assert.is(files.read('result'), 'a\nb');
});

test(
	'a script reports none of its files to a Node that watches this process',
	['ipc', 'host:scriptRunner'],
	async (context) => {
		const { ipcOutput, stdout } = await context.run(...context.sh('echo "[$WATCH_REPORT_DEPENDENCIES]"'), {
			ipc: true,
			env: { WATCH_REPORT_DEPENDENCIES: '1' },
		});
		assert.equal([stdout, ipcOutput], ['[]', []]);
	},
);

test('a program that is still being written has its code and hint', ['linux'], async ({ run, sh, files, rejects }) => {
	const tool = await files.writeExecutable('tool', '#!/bin/sh\n');
	const writer = run(...sh('exec 3>>"$1"; echo open; exec cat', tool));
	await writer.waitFor('open');
	await rejects(run(tool), { code: 'ETXTBSY', hint: /open for writing/ });
	writer.stdin.end();
	await writer;
});
