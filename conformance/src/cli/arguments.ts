import { parseArgs } from 'node:util';
import { SetupError } from '../runner/setup-error.ts';

/** The text of `--help`. */
export const usage = `Usage: polyspawn-conformance --backend <file> [options] [topic...]

Runs the Polyspawn conformance suite against a backend. A topic is a folder or a
file of cases, such as "calls" or "calls/array". The default is every topic.

  --backend <file>     A module that exports backend, createBackend() or a default
  --runtime <command>  What goes before a script's path: 'deno run -A' (default: this Node)
  --filter <pattern>   Only the cases whose "file: name" matches this regular expression
  --timeout <ms>       The time limit of one case (default: 30000)
  --jobs <count>       How many case files run at once (default: 2)
  --files-per-worker <count>
                       How many case files one process runs in turn (default: 1)
  --json <file>        Also write the report to this file
  --cases <folder>     Run your own case files instead of the kit's
  --node <file>        The Node that runs the fixture program on Windows (default: this Node)
  --external <name>    Leave this import to the runtime. May hold a *, and be repeated
  --conditions <names> Resolve packages by these conditions, not as Node does: 'bare'
  --format <format>    cjs, which also runs as a plain script, or esm (default: cjs)
  --verbose            Print every case, not only the failures
  --help               Print this text

Exit code: 0 when no case failed, 1 when one did, 2 when the suite could not start.`;

const text = { type: 'string' } as const;
const list = { type: 'string', multiple: true } as const;
const options = {
	backend: text,
	runtime: text,
	filter: text,
	timeout: text,
	jobs: text,
	'files-per-worker': text,
	json: text,
	cases: text,
	node: text,
	external: list,
	conditions: list,
	format: text,
	verbose: { type: 'boolean' },
	help: { type: 'boolean', short: 'h' },
} as const;

/** Reads and checks a command line. */
export function parseArguments(args: string[]) {
	try {
		const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
		const { 'files-per-worker': filesPerWorker, ...plain } = values;
		return {
			...plain,
			topics: positionals,
			runtime: values.runtime === undefined ? undefined : splitCommand(values.runtime),
			filter: values.filter === undefined ? undefined : parsePattern(values.filter),
			external: splitLists(values.external),
			conditions: splitLists(values.conditions),
			format: parseFormat(values.format),
			timeout: parseCount('--timeout', values.timeout),
			jobs: parseCount('--jobs', values.jobs),
			filesPerWorker: parseCount('--files-per-worker', filesPerWorker),
		};
	} catch (error) {
		throw new SetupError(`${(error as Error).message}\nRun with --help to see the options.`);
	}
}

function splitLists(values: string[] | undefined): string[] | undefined {
	return values?.flatMap((value) => value.split(',')).filter(Boolean);
}

function parseFormat(value: string | undefined): 'cjs' | 'esm' | undefined {
	if (value === undefined || value === 'cjs' || value === 'esm') return value;
	throw new Error(`--format takes cjs or esm, not "${value}".`);
}

function parseCount(flag: string, value: string | undefined): number | undefined {
	if (value === undefined) return undefined;
	if (!/^[1-9]\d*$/.test(value)) throw new Error(`${flag} takes a whole number above 0, not "${value}".`);
	return Number(value);
}

function parsePattern(source: string): RegExp {
	try {
		return new RegExp(source, 'i');
	} catch (error) {
		throw new Error(`--filter takes a regular expression. ${(error as Error).message}`);
	}
}

// Quotes group words. A backslash is left alone, because Windows paths are full of them.
function splitCommand(command: string): string[] {
	const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
	if (command.replace(word, '').trim() !== '') throw new Error(`--runtime has an unclosed quote: ${command}`);
	const words = command.match(word);
	if (words === null) throw new Error('--runtime takes a command, such as "node" or "deno run -A".');
	return words.map((quoted) => quoted.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
