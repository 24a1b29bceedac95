#!/usr/bin/env node
// A run that never gets to its end must not pass, and fibjs exits with 0 even after an uncaught error.
process.exitCode = 1;

require('../dist/cli.cjs')
	.main(process.argv.slice(2), __filename)
	.then((code) => {
		// A timer or a server that a spec's script left behind must not keep the command from ending.
		process.exit(code);
	});
