// fibjs cannot give one child's socket to another. So a child whose stdout may be piped starts behind a gate: a shell
// that waits for one line on that socket. An empty line lets it keep the socket, and a path sends it to a real pipe.
import type { Channel, Host, SpawnRequest } from '@polyspawn/core';
import { builtin, type Child, ignore, promised, type Stream } from '../runtime.ts';
import { kill, SIGKILL } from './control.ts';
import { type Pipe, release } from './pipe.ts';
import { startScript } from './script.ts';
import { PipeSource } from './source.ts';

/** What the child's shell does first. */
export const GATE = 'IFS= read -r polyspawn_pipe <&1; [ -z "$polyspawn_pipe" ] || exec >"$polyspawn_pipe"';

/**
 * It makes the pipe, and holds both ends until the source has opened it. It then holds the reading end, as this process
 * would on another runtime, and passes on what the destination has left. Each step waits for a line on its socket.
 */
const KEEPER = `
mkfifo -m 600 "$1" 2>/dev/null || exit
exec 3<>"$1" 4<"$1"
rm -f "$1"
echo
read -r _ <&1 || exit
exec 3<&-
read -r _ <&1 || exit
exec cat <&4`;

/** Whether to start a child behind the gate. The pipe's path is in /proc, where no other user may open it. */
export function needsGate({ stdio: [, stdout], uid, gid }: SpawnRequest, { files }: Host): boolean {
	if (stdout?.type !== 'output' || !stdout.mayBeHandedOver || (uid ?? gid) !== undefined) return false;
	return process.platform === 'linux' && ['/bin/sh', '/proc/self/fd'].every((path) => files.stat(path));
}

/** The stdout of a child that is waiting behind the gate. */
export function gatedChannel(socket: Pipe): Channel {
	const direct = new PipeSource(socket);
	let shared: SharedPipe | undefined;
	let source: Promise<PipeSource> | undefined;
	const open = (): Promise<PipeSource> => (source ??= shared?.takeBack() ?? say(socket.stream, '').then(() => direct));
	return {
		source: {
			read: () => open().then((each) => each.read()),
			catchUp: () => open().then((each) => each.catchUp()),
			close() {
				shared?.close();
				return direct.close();
			},
		},
		handOver() {
			shared = SharedPipe.open(socket.stream);
			return shared;
		},
	};
}

/** A real pipe from one child to another. It is the token of a `'handover'` slot. */
export class SharedPipe {
	readonly path: string;
	readonly #keeper: Child;
	readonly #sourceHasOpened: Promise<void>;
	#destination: Child | undefined;
	#isClosed = false;

	/** Returns once the pipe exists. Gives nothing where none can be made, as without a temporary folder. */
	static open(gate: Stream): SharedPipe | undefined {
		const name = `${builtin('os').tmpdir()}/polyspawn-${process.pid}-${Math.random().toString(36).slice(2)}`;
		// In a session of its own, Ctrl-C cannot end it before the children have had their say.
		const keeper = startScript(KEEPER, [name], { stdio: ['ignore', 'pipe', 'ignore'], detached: true });
		if (keeper.stdout.read(1)) return new SharedPipe(keeper, gate);
		return void release({ stream: keeper.stdout });
	}

	private constructor(keeper: Child, gate: Stream) {
		this.#keeper = keeper;
		this.path = `/proc/${keeper.pid}/fd/4`;
		// The gate's socket ends when the pipe takes its place, or when the source is killed first.
		this.#sourceHasOpened = say(gate, this.path)
			.then(() => promised<unknown>((callback) => gate.read(-1, callback)).catch(ignore))
			.then(() => say(keeper.stdout, ''));
	}

	/** Notes the child that was given `path`, which it may not have opened yet. */
	lendTo(destination: Child): void {
		this.#destination = destination;
	}

	/** What the destination has left. */
	async takeBack(): Promise<PipeSource> {
		const { stdout } = this.#keeper;
		await this.#sourceHasOpened;
		await say(stdout, '');
		return new PipeSource({ stream: stdout });
	}

	close(): void {
		if (this.#isClosed) return;
		this.#isClosed = true;
		const stop = (): void => release({ stream: this.#keeper.stdout, stopRelay: () => kill(this.#keeper, SIGKILL) });
		if (this.#destination) this.#destination.join(stop);
		else stop();
	}
}

/** A shell that has gone needs no line. */
const say = (socket: Stream, line: string): Promise<void> =>
	promised((callback) => socket.write(`${line}\n`, callback)).catch(ignore);
