import type { Host, SpawnRequest } from 'polyspawn';
import { concatenate } from '../core.ts';
import { joinCommand } from '../processes/command-line.ts';

/** The core tags a process tree with a variable whose name is random, which no test could expect. */
const TREE_MARKER = 'POLYSPAWN_TREE_';

/** A command that the code under test ran. */
export interface FakeCall {
	/** The program and its arguments as one line, quoted where needed. With `shell`, the line that the shell was given. */
	readonly command: string;
	/** The program. With `shell`, the shell. */
	readonly file: string;
	/** Its arguments. */
	readonly args: readonly string[];
	/** The absolute path of its folder. */
	readonly cwd: string;
	/** The variables that were set for it, without those that it would inherit. */
	readonly env: Readonly<Record<string, string | undefined>>;
	/** What has been written to its standard input, as UTF-8. */
	readonly input: string;
	/** The same, as bytes. */
	readonly inputBytes: Uint8Array;
	/** The messages that it was sent. */
	readonly messages: readonly unknown[];
	/** The names of the signals that it was sent. */
	readonly signals: readonly string[];
}

/** A call, and where its process notes what it receives. */
export interface Inbox {
	readonly call: FakeCall;
	readonly input: Uint8Array[];
	readonly channel: Uint8Array[];
	readonly signals: string[];
}

export function receive({ file, args, cwd, env }: SpawnRequest, host: Host): Inbox {
	const input: Uint8Array[] = [];
	const channel: Uint8Array[] = [];
	const signals: string[] = [];
	const call: FakeCall = {
		command: shellLineOf(file, args) ?? joinCommand([file, ...args]),
		file,
		args: [...args],
		cwd: cwd ?? host.cwd(),
		env: Object.fromEntries(Object.entries(env?.variables ?? {}).filter(([name]) => !name.startsWith(TREE_MARKER))),
		get input() {
			return host.decode(concatenate(input), 'utf8');
		},
		get inputBytes() {
			return concatenate(input);
		},
		get messages() {
			const lines = host.decode(concatenate(channel), 'utf8').split('\n');
			return lines.slice(0, -1).map((line) => JSON.parse(line));
		},
		signals,
	};
	return { call, input, channel, signals };
}

/** The call as it would be had it named its program differently. It has what is known before any input. */
export function renamed(call: FakeCall, file: string): FakeCall {
	return { ...call, file, command: joinCommand([file, ...call.args]) };
}

/** The line in `/bin/sh -c line`, or in what `cmd.exe` takes in its place. */
function shellLineOf(file: string, args: readonly string[]): string | undefined {
	const flags = args.slice(0, -1).join(' ');
	if (/^(?:--norc )?-c$/.test(flags) && /(?:^|[\\/])(?:ba|da|z|k|fi|pw)?sh(?:\.exe)?$/.test(file)) return args.at(-1);
	return flags === '/d /s /c' ? args.at(-1)?.slice(1, -1) : undefined;
}
