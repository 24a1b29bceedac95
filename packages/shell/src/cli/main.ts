import { createApi } from 'polyspawn';
import { version } from '../../package.json';
import { codeOf } from '../core.ts';
import { runLines } from '../execution/interpreter.ts';
import { awaitJobs, createMainShell, createMemory } from '../execution/start.ts';
import { FATAL_STATUS, runToEnd } from '../execution/subshell.ts';
import { parseScript } from '../parsing/script.ts';
import { shellBackend } from '../system/backend.ts';
import { reasonOf } from '../system/errors.ts';
import { realFiles } from '../system/files.ts';
import { host, readEnvironment } from '../system/host.ts';
import { decodeScript, encode, normalizeScript } from '../system/text.ts';
import { HELP, type Invocation, readInvocation } from './arguments.ts';
import { openStandard } from './descriptors.ts';
import { SignalRelay } from './signals.ts';

const COMMAND = 'polyspawn-sh';
const NOT_FOUND = 127;

const print = (descriptor: number, text: string): void => host.files.write(descriptor, encode(text));

/** Runs `polyspawn-sh`, and gives its exit code. */
export async function main(args: readonly string[]): Promise<number> {
	if (args[0] === '--help' || args[0] === '--version') {
		print(1, args[0] === '--help' ? HELP : `${version}\n`);
		return 0;
	}
	let subject = '';
	try {
		const invocation = readInvocation(args);
		if (invocation.from === 'file') subject = `${invocation.operands[0]}: `;
		return await run(readSource(invocation), invocation);
	} catch (error) {
		print(2, `${COMMAND}: ${subject}${reasonOf(error)}\n`);
		return codeOf(error) === 'ENOENT' ? NOT_FOUND : FATAL_STATUS;
	}
}

function readSource({ from, operands: [first = ''] }: Invocation): string {
	if (from === 'text') return normalizeScript(first);
	if (from === 'stdin' && host.isTerminal?.(0)) throw new Error('there is no interactive mode. See --help.');
	return decodeScript(host.files.read(from === 'file' ? first : 0));
}

function readDirectory(): string {
	try {
		return host.cwd();
	} catch (error) {
		throw new Error(`the current directory cannot be used: ${reasonOf(error)}`);
	}
}

async function run(source: string, { from, options, operands }: Invocation): Promise<number> {
	const memory = createMemory(realFiles, readDirectory(), readEnvironment(), options);
	const [name = COMMAND, ...args] = from === 'stdin' ? [COMMAND, ...operands] : operands.slice(from === 'text' ? 1 : 0);
	const script = parseScript(source, { ...memory, values: [] });
	const signals = new SignalRelay();
	let hasLostInput = false;
	const setting = {
		api: createApi(shellBackend),
		files: realFiles,
		values: [],
		// As under any shell, a program may outlive the script, and may take its time over a signal.
		programOptions: { cleanup: false, forceKillAfterDelay: false },
		isReal: true,
		excusesBrokenPipes: false,
		isBounded: false,
		onTrap: (signal: number) => signals.listen(signal),
		toShown: (text: string) => text,
		fail: () => {
			hasLostInput = true;
		},
	};
	const channels = [0, 1, 2].map((descriptor) => [descriptor, openStandard(descriptor)] as const);
	const shell = createMainShell(setting, { ...memory, name, args }, channels);
	signals.connect(shell.task);
	const status = await runToEnd(shell, () => runLines(shell, script, true));
	const { endedBy } = shell.task;
	await awaitJobs(shell.runtime, true);
	if (endedBy !== undefined) signals.raise(endedBy);
	return status || Number(hasLostInput);
}
