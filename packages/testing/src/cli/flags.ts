import arg from 'arg';

/** Parses the command line. Throws, with a message for the user, when it is wrong. */
export function parseFlags(argv: string[]) {
	const flags = arg(
		{
			'--config': String,
			'--parentDir': String,
			'--dirFilter': String,
			'--testFilter': String,
			'--timeout': toMilliseconds,
			'--json': String,
			'--junit': String,
			'--verbose': Boolean,
			'--version': Boolean,
			'--help': Boolean,
			'-c': '--config',
			'-p': '--parentDir',
			'-d': '--dirFilter',
			'-t': '--testFilter',
			'-V': '--version',
			'-h': '--help',
		},
		{ argv },
	);
	const reports = [flags['--json'], flags['--junit']];
	if (reports[0] !== undefined && reports[0] === reports[1]) throw new Error('--json and --junit name the same place');
	// `--json a.clvr.json` is an easy slip, and would replace the spec with the report.
	const spec = reports.find((file) => /\.clvr\.\w+$|(?:^|[\\/])clvr\.config\.json$/.test(file ?? ''));
	if (spec !== undefined) throw new Error(`refusing to write a report over ${spec}. Use "-" for the standard output`);
	return flags;
}

function toMilliseconds(value: string): number {
	if (!/^\d+$/.test(value)) throw new Error(`--timeout takes a number of milliseconds, not "${value}"`);
	return Number(value);
}
