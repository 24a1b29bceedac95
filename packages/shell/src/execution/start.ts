import { DEFAULT_SEPARATORS } from '../expansion/fields.ts';
import type { Channel } from '../io/channel.ts';
import { Descriptors } from '../io/descriptors.ts';
import type { Runtime } from '../state/runtime.ts';
import { type Memory, type OptionName, Shell } from '../state/shell.ts';
import { Task } from '../state/task.ts';
import { Turns } from '../state/turns.ts';
import { Variables } from '../state/variables.ts';
import { type FileSystem, ifPresent } from '../system/file-system.ts';
import { isAbsolute, isWindows } from '../system/host.ts';
import { interpreter } from './interpreter.ts';

/** What the caller decides about a script's run. */
export type Setting = Omit<Runtime, 'interpreter' | 'task' | 'turns' | 'jobs'>;

/** A shell as it is before its first command. */
export function createMemory(
	files: FileSystem,
	directory: string,
	environment: ReadonlyMap<string, string>,
	options: readonly OptionName[],
): Memory {
	const variables = Variables.from(environment);
	// `PWD` remembers the links that led here, and is believed if it still leads here.
	const claimed = variables.get('PWD') ?? '';
	const isTrue = (): boolean => files.stat(claimed).identity === files.stat(directory).identity;
	const isUsable = !isWindows && isAbsolute(claimed) && !/\/\.\.?(\/|$)/.test(claimed) && ifPresent(isTrue);
	const cwd = isUsable ? claimed : directory;
	variables.change('PWD', { value: cwd, isExported: true });
	variables.change('IFS', { value: DEFAULT_SEPARATORS });
	variables.change('OPTIND', { value: '1' });
	variables.change('PS4', { value: '+ ' });
	if (process.ppid) variables.change('PPID', { value: String(process.ppid) });
	const [functions, aliases] = [new Map(), new Map()];
	return {
		cwd,
		umask: undefined,
		name: 'sh',
		args: [],
		status: 0,
		variables,
		functions,
		aliases,
		options: new Set(options),
	};
}

/** The main shell of a script. It takes over one hold on each channel. */
export function createMainShell(
	setting: Setting,
	memory: Memory,
	channels: Iterable<readonly [number, Channel]>,
): Shell {
	const runtime: Runtime = { ...setting, interpreter, task: new Task(), turns: new Turns(), jobs: new Set() };
	return new Shell(runtime, memory, new Descriptors(channels));
}

/** Waits for the background jobs, and for any that those start. With `spares`, not for those that need no shell. */
export async function awaitJobs({ jobs }: Runtime, spares: boolean): Promise<void> {
	for (const { status, isIndependent } of jobs) if (!(spares && isIndependent)) await status;
}
