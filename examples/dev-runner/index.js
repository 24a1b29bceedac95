// Runs a server, a watcher and the tests side by side. When one of them exits, or at Ctrl-C, all of them end.
import { runAll } from 'polyspawn';

const results = await runAll(
	[
		{ name: 'server', command: 'node server.js', env: { PORT: '0' } },
		{ name: 'watch', command: 'node watch.js' },
		{ name: 'tests', command: 'node tests.js' },
	],
	{
		cwd: new URL('app', import.meta.url),
		output: 'prefixed',
		progress: true,
		stopOn: 'exit',
		forwardSignals: true,
		reject: false,
	},
);
process.exitCode = results.some(({ failed, isCanceled }) => failed && !isCanceled) ? 1 : 0;
