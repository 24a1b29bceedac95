import type { Options } from 'polyspawn';
import { codeOf, signalNumber } from '../core.ts';
import { SIGPIPE, Signalled, signalStatus } from '../state/control.ts';
import { findProgram, splitSearchPath } from '../state/paths.ts';
import type { Shell } from '../state/shell.ts';
import { EXIT } from '../state/task.ts';
import { reasonOf, systemError } from '../system/errors.ts';
import { ifPresent } from '../system/file-system.ts';
import { host, isWindows, paths, readEnvironment } from '../system/host.ts';
import { rewordHint } from './hints.ts';
import { withInputs } from './inputs.ts';
import { type Launch, type Started, startChain } from './launch.ts';
import { awaitEnding, type Ending } from './lingering.ts';
import { MIDWAY, type Place } from './place.ts';
import { withRawBytes } from './raw-bytes.ts';
import { type Wiring, wire } from './wiring.ts';

const [CANNOT_EXECUTE, NOT_FOUND] = [126, 127];

/** Runs a program to its end, and gives its status. */
export async function runProgram(shell: Shell, words: readonly string[], place: Place = MIDWAY): Promise<number> {
	const { task, runtime } = shell;
	const [name = ''] = words;
	const isLast = place.isLast === true && !task.traps.has(EXIT);
	let result: Ending;
	let wiring: Wiring;
	try {
		const launch = await prepare(shell, words, isLast || place.ownsInput === true);
		task.check();
		const started = place.seat ? await place.seat.start(launch) : (startChain([launch])[0] as Started);
		place.onStart?.(launch.isIndirect ? undefined : started.pid, launch);
		wiring = launch.wiring;
		result = await watch(shell, started, wiring);
	} catch (error) {
		if (error instanceof Signalled) return error.isTrapped ? signalStatus(error.signal) : Promise.reject(error);
		return reportNoStart(shell, name, error);
	}
	runtime.turns.restart();
	const { exitCode, signal, failed, cause, isCanceled } = result;
	// As if the shell had become its last program: one that handles a signal decides the status.
	if (isLast && exitCode !== undefined && task === runtime.task) task.endedBy = undefined;
	task.check();
	if (exitCode === undefined && signal === undefined) return reportNoStart(shell, name, cause, result.hint);
	// The core lets a program pass that was only cut off by its reader, whatever it made of that.
	if (!failed) return exitCode === 0 ? 0 : signalStatus(SIGPIPE);
	shell.blame(undefined, wiring.readerLeft !== undefined);
	// Its first write would have ended it, but a quick program has exited by the time that is relayed.
	if (exitCode === 0 && wiring.readerLeft === 'before') return signalStatus(SIGPIPE);
	// Relaying its input or its output failed.
	if (cause !== undefined && !isCanceled && codeOf(cause) !== 'EPIPE') {
		await shell.warn(`${name}: ${reasonOf(cause)}`);
		return exitCode || 1;
	}
	return exitCode ?? signalStatus(ifPresent(() => signalNumber(signal, host.platform)) ?? 0);
}

async function prepare(shell: Shell, [name = '', ...given]: readonly string[], ownsInput: boolean): Promise<Launch> {
	const { runtime, cwd } = shell;
	if (name === '') throw systemError('ENOENT');
	const { file, args, env } = withRawBytes(shell, [chooseFile(shell, name), ...given], environmentChanges(shell));
	const wiring = await wire(shell, ownsInput);
	const command = withInputs(shell, file, args, wiring);
	const options: Options = {
		...runtime.programOptions,
		...(command.isIndirect && { killDescendants: true }),
		cwd,
		env,
		buffer: false,
		reject: false,
	};
	return { shell, ...command, options, wiring };
}

/** A name is mostly left for the core to find, so that the program sees it as it was written. */
function chooseFile(shell: Shell, name: string): string {
	if (!shell.runtime.isReal || paths.hasFolder(name)) return name;
	const found = findProgram(shell, name);
	const remembered = shell.programCache.remember(shell.variables, name, found);
	// A `PATH` that is not exported still says where to look.
	return remembered && (remembered !== found || !shell.variables.describe('PATH')?.isExported) ? remembered : name;
}

/** The shell's exported variables, as changes to this process's. */
function environmentChanges(shell: Shell): Record<string, string | undefined> {
	const own = readEnvironment();
	const wanted = shell.variables.environment();
	const changes: Record<string, string | undefined> = Object.create(null);
	for (const name of own.keys()) if (!wanted.has(name)) changes[name] = undefined;
	for (const [name, value] of wanted) {
		if (own.get(name) === value) continue;
		changes[name] = isWindows && name.toUpperCase() === 'PATH' ? splitSearchPath(value).join(';') : value;
	}
	return changes;
}

async function watch(shell: Shell, started: Started, wiring: Wiring): Promise<Ending> {
	const { task } = shell;
	task.programs.add(started.kill);
	try {
		// The signal may have come while a pipeline was lining up.
		if (task.endedBy !== undefined) started.kill(task.endedBy);
		return await awaitEnding(shell, started, wiring);
	} finally {
		task.programs.delete(started.kill);
	}
}

async function reportNoStart(shell: Shell, name: string, cause: unknown, hint?: string): Promise<number> {
	// The system reports that as it does a missing program.
	if (codeOf(cause) === 'ENOENT' && !ifPresent(() => shell.runtime.files.stat(shell.cwd))) {
		await shell.warn(`${name}: cannot start, since the current directory was removed or renamed: ${shell.cwd}`);
		shell.blame(cause);
		return CANNOT_EXECUTE;
	}
	const isMissing = codeOf(cause) === 'ENOENT' || (codeOf(cause) === 'ENOTDIR' && !paths.hasFolder(name));
	await shell.warn(`${name}: ${isMissing ? 'not found' : reasonOf(cause)}${hint ? `\n${rewordHint(name, hint)}` : ''}`);
	shell.blame(cause);
	return isMissing ? NOT_FOUND : CANNOT_EXECUTE;
}
