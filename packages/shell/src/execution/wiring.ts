import { codeOf } from '../core.ts';
import type { Channel } from '../io/channel.ts';
import { FileChannel } from '../io/file.ts';
import { shareInput } from '../io/share.ts';
import { chunksOf } from '../io/sources.ts';
import { StreamInput } from '../io/stream-input.ts';
import type { Shell } from '../state/shell.ts';
import { ignore, reasonOf } from '../system/errors.ts';
import { hasSystemShell, isWindows } from '../system/host.ts';

/** How a program's descriptors are connected to the shell's. */
export interface Wiring {
	/** The value of the `stdio` option. */
	readonly stdio: unknown[];
	/** Named pipes that the program has to open for itself, by descriptor. */
	readonly namedPipes: Map<number, string>;
	/** Set by whoever starts the program. It is called when the program writes to a pipe that nobody reads. */
	onBrokenPipe: () => void;
	/** Set once it has done so: when the reader left. */
	readerLeft?: 'before' | 'meanwhile';
	/** How many of its chunks have been relayed, and how many are waiting for room. */
	activity: number;
	writes: number;
}

/** Connects a program. `ownsInput` says that nothing will read its stdin after it. */
export async function wire(shell: Shell, ownsInput: boolean): Promise<Wiring> {
	const wiring: Wiring = { stdio: [], namedPipes: new Map(), onBrokenPipe: ignore, activity: 0, writes: 0 };
	for (const [descriptor, channel] of shell.descriptors.entries()) {
		const isOwned = descriptor === 0 && ownsInput && channel.holders === 1;
		wiring.stdio[descriptor] = await connect(shell, channel, descriptor, isOwned, wiring);
	}
	const stdio = Array.from({ length: Math.max(wiring.stdio.length, 3) }, (_, index) => wiring.stdio[index] ?? 'ignore');
	const output = shell.descriptors.get(1);
	if (output && output === shell.descriptors.get(2) && output.direct === undefined && canMerge()) stdio[2] = 'stdout';
	return Object.assign(wiring, { stdio });
}

/** Only one descriptor keeps the order of `2>&1`, and the core needs the system's shell to make two into one. */
const canMerge = (): boolean => isWindows || hasSystemShell();

async function connect(
	shell: Shell,
	channel: Channel,
	descriptor: number,
	isOwned: boolean,
	wiring: Wiring,
): Promise<unknown> {
	const isRelayed = isOwned && channel instanceof FileChannel && !shell.runtime.isReal;
	if (channel.direct !== undefined && !isRelayed)
		return channel.direct === descriptor && descriptor < 3 ? 'inherit' : channel.direct;
	if (!(channel instanceof StreamInput)) return descriptor === 0 ? chunksOf(channel) : toWritable(channel, wiring);
	if (descriptor === 1 || descriptor === 2) return 'ignore';
	if (isOwned && !channel.isShared) return chunksOf(channel);

	const onError = (error: unknown): void => {
		shell.runtime.fail(error);
		shell.warn(`cannot read the input: ${reasonOf(error)}`);
	};
	const sharing = channel.share((head, rest) => shareInput(shell.runtime.files, head, rest, onError));
	const shared = await shell.task.until(sharing);
	if (shared.channel.direct === undefined && shared.path) wiring.namedPipes.set(descriptor, shared.path);
	return shared.channel.direct ?? 'ignore';
}

/** A channel in the shape of a web stream, which the core takes on every runtime. */
function toWritable(channel: Channel, wiring: Wiring): object {
	const readerLeft = channel.isAbandoned ? 'before' : 'meanwhile';
	const write = async (chunk: Uint8Array): Promise<void> => {
		wiring.writes++;
		try {
			await channel.write(chunk);
		} catch (error) {
			if (codeOf(error) === 'EPIPE') {
				wiring.readerLeft = readerLeft;
				wiring.onBrokenPipe();
			}
			throw error;
		} finally {
			wiring.writes--;
			wiring.activity++;
		}
	};
	const done = async (): Promise<void> => {};
	return { getWriter: () => ({ write, close: done, abort: done, closed: new Promise(ignore) }) };
}
