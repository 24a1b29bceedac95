import path from 'node:path';
import { backend } from 'polyspawn';
import { version } from '../../package.json';
import { writeFile } from '../files/entries.ts';
import { formatJunit } from '../reports/junit.ts';
import { formatProgress, formatSummary } from '../reports/text.ts';
import { runSpecs } from '../specs/run-specs.ts';
import { messageOf } from '../text/show.ts';
import { parseFlags } from './flags.ts';
import { HELP } from './help.ts';

const STDOUT = 1;
const STDERR = 2;

/** The `polyspawn-test` command. Resolves with its exit code. */
export async function main(argv: string[]): Promise<number> {
	try {
		return await execute(parseFlags(argv));
	} catch (error) {
		print(STDERR, `polyspawn-test: ${messageOf(error)}\nSee polyspawn-test --help.`);
		return 2;
	}
}

async function execute(flags: ReturnType<typeof parseFlags>): Promise<number> {
	if (flags['--help'] || flags['--version']) {
		print(STDOUT, flags['--help'] ? HELP : version);
		return 0;
	}

	const { '--json': json, '--junit': junit } = flags;
	const screen = json === '-' || junit === '-' ? STDERR : STDOUT;
	const report = await runSpecs({
		specs: flags._.length === 0 ? undefined : flags._,
		config: flags['--config'],
		parentDir: flags['--parentDir'],
		directoryFilter: flags['--dirFilter'],
		testFilter: flags['--testFilter'],
		timeout: flags['--timeout'],
		onSpec: ({ name, file }) => print(screen, name === file ? name : `${name} (${file})`),
		onStep: (step) => print(screen, formatProgress(step, flags['--verbose'] ?? false)),
	});

	print(screen, `${report.specs.length === 0 ? '' : '\n'}${formatSummary(report)}`);
	if (json !== undefined) save(json, `${JSON.stringify(report, undefined, 2)}\n`);
	if (junit !== undefined) save(junit, formatJunit(report));
	return report.ok ? 0 : 1;
}

function save(file: string, text: string): void {
	if (file === '-') print(STDOUT, text.trimEnd());
	else writeFile(path.resolve(file), text);
}

/** Synchronous, so that nothing is lost when the process exits. */
function print(descriptor: number, line: string): void {
	try {
		backend.host.files.write(descriptor, backend.host.encode(`${line}\n`));
	} catch (error) {
		// A reader such as `head` has seen enough, but the exit code and the report files are still wanted.
		if ((error as { code?: string }).code !== 'EPIPE') throw error;
	}
}
