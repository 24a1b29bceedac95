import path from 'node:path';
import arg from 'arg';

const SOURCE = /\.(?:clvr\.\w+|mdx?|markdown|[cm]?[jt]s)$|(?:^|[\\/])(?:clvr\.config|package)\.json$/i;

/** The command line, parsed. */
export type Flags = ReturnType<typeof parseFlags>;

/** Parses the command line. Throws, with a message for the user, when it is wrong. */
export function parseFlags(argv: string[]) {
	const flags = arg(
		{
			'--config': String,
			'--parentDir': String,
			'--dirFilter': String,
			'--testFilter': String,
			'--timeout': toMilliseconds,
			'--jobs': toCount,
			'--bail': Boolean,
			'--update': Boolean,
			'--json': String,
			'--junit': String,
			'--verbose': Boolean,
			'--version': Boolean,
			'--help': Boolean,
			'-c': '--config',
			'-p': '--parentDir',
			'-d': '--dirFilter',
			'-t': '--testFilter',
			'-j': '--jobs',
			'-V': '--version',
			'-h': '--help',
		},
		{ argv },
	);
	const reports = [flags['--json'], flags['--junit']];
	if (reports[0] !== undefined && reports[0] === reports[1]) throw new Error('--json and --junit name the same place');
	// `--json a.clvr.json` is an easy slip, and would replace the spec with the report.
	const inputs = [...flags._, flags['--config'] ?? []].flat().map((file) => path.resolve(file));
	const spec = reports.find((file) => file !== undefined && (SOURCE.test(file) || inputs.includes(path.resolve(file))));
	if (spec !== undefined) throw new Error(`refusing to write a report over ${spec}. Use "-" for the standard output`);
	return flags;
}

function toCount(value: string): number {
	if (!/^[1-9]\d*$/.test(value)) throw new Error(`--jobs takes a whole number above 0, not "${value}"`);
	return Number(value);
}

function toMilliseconds(value: string): number {
	if (!/^\d+$/.test(value)) throw new Error(`--timeout takes a number of milliseconds, not "${value}"`);
	return Number(value);
}
