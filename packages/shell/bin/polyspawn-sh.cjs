#!/usr/bin/env node
// A script that never gets to its end must not pass, and fibjs exits with 0 even after an uncaught error.
process.exitCode = 1;

require('../dist/cli.cjs')
	.main(process.argv.slice(2))
	// A program that the script left in the background must not keep the command from ending.
	.then((code) => process.exit(code));
