import { version } from '../../package.json';
import { print, STDERR, STDOUT } from '../host/print.ts';
import { formatHeading, formatProgress, formatSummary } from '../reports/text.ts';
import { SpecRun } from '../specs/spec-run.ts';
import { messageOf, printable } from '../text/show.ts';
import { type Flags, parseFlags } from './flags.ts';
import { HELP } from './help.ts';
import { relayReport } from './relay.ts';
import { saveReports } from './reports.ts';
import { supervise } from './supervise.ts';

/** How long the end of a run waits for scripts that may give more specs. */
const PATIENCE_MS = 10_000;

/** The `polyspawn-test` command, which the script `self` started. Resolves with its exit code. */
export async function main(argv: string[], self: string): Promise<number> {
	try {
		const flags = parseFlags(argv);
		if (flags['--help'] || flags['--version']) {
			print(STDOUT, flags['--help'] ? HELP : version);
			return 0;
		}
		return await ([flags['--json'], flags['--junit']].includes('-') ? relayReport(self, argv) : execute(flags));
	} catch (error) {
		print(STDERR, `polyspawn-test: ${printable(messageOf(error))}\nSee polyspawn-test --help.`);
		return 2;
	}
}

function execute(flags: Flags): Promise<number> {
	const run = new SpecRun(
		{
			specs: flags._.length === 0 ? undefined : flags._,
			config: flags['--config'],
			parentDir: flags['--parentDir'],
			directoryFilter: flags['--dirFilter'],
			testFilter: flags['--testFilter'],
			timeout: flags['--timeout'],
			jobs: flags['--jobs'],
			bail: flags['--bail'],
			update: flags['--update'],
			onSpec: (spec) => print(STDOUT, formatHeading(spec)),
			onStep: (step) => print(STDOUT, formatProgress(step, flags['--verbose'] ?? false)),
		},
		PATIENCE_MS,
	);
	// A script may change the current folder.
	const cwd = process.cwd();
	return supervise(run, (report) => {
		print(STDOUT, `${report.specs.length === 0 ? '' : '\n'}${formatSummary(report)}`);
		saveReports(report, flags, cwd);
	});
}
