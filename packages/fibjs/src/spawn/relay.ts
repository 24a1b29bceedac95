import type { Slot, SpawnRequest } from '@polyspawn/core';
import { builtin, type Child, type NativeStdio, type Stream, systemError } from '../runtime.ts';
import { kill, SIGKILL } from './control.ts';
import type { Origin } from './own-descriptors.ts';
import type { Pipe } from './pipe.ts';
import { startScript } from './script.ts';

/** It reports twice on a socket that it has to spare: when the named pipe exists, and when the child has opened it. */
const relayScript = (report: number, operator: string, output: string): string => `
exec 3>&${report}
mkfifo -m 600 "$1" 2>/dev/null || exit
echo >&3
exec ${operator}"$1" ${output}
rm -f "$1"
echo >&3
exec cat 3>&- 2>/dev/null`;

const KINDS = {
	input: { stdio: ['pipe', 'ignore', 'pipe'], script: relayScript(2, '>', '') },
	output: { stdio: ['ignore', 'pipe', 'pipe'], script: relayScript(2, '<', '') },
	// Only stderr is ever displaced to a relay.
	inherit: { stdio: ['ignore', 'pipe', 'inherit'], script: relayScript(1, '<', '>&2') },
} satisfies Record<string, { stdio: NativeStdio[]; script: string }>;

/**
 * One more descriptor for a child: a named pipe, with `cat` at its other end. fibjs could not read that pipe itself
 * without blocking a thread, but it can have sockets to `cat`.
 */
export class Relay {
	/** What the child has to open. */
	readonly origin: Origin;
	/** Our end, unless the relay writes straight to our stderr. */
	readonly pipe: Pipe | undefined;
	readonly process: Child;
	readonly #path: string;
	readonly #report: Stream;

	/** Returns once the named pipe exists. */
	constructor({ type }: Slot, { uid, gid }: SpawnRequest) {
		const { stdio, script } = KINDS[type as keyof typeof KINDS];
		this.#path = `${builtin('os').tmpdir()}/polyspawn-${process.pid}-${Math.random().toString(36).slice(2)}`;
		this.origin = { path: this.#path, operator: type === 'input' ? '<' : '>' };
		// In a session of its own, Ctrl-C cannot end it before the child has had its say.
		this.process = startScript(script, [this.#path], { stdio, detached: true, uid, gid });
		this.#report = type === 'inherit' ? this.process.stdout : this.process.stderr;
		const stopRelay = (): void => void kill(this.process, SIGKILL);
		const stream = type === 'input' ? this.process.stdin : this.process.stdout;
		this.pipe = type === 'inherit' ? undefined : { stream, stopRelay };
		if (this.#report.read(1)) return;
		this.#close();
		const hint = `fibjs needs a named pipe for this, and could not make ${this.#path}. Check TMPDIR.`;
		throw Object.assign(systemError('EIO', 'mkfifo failed.'), { hint });
	}

	/** Returns once both ends are open and the name is gone, so that nothing is left behind however the run ends. */
	connect(child: Child): void {
		let isConnected = false;
		let standIn: Stream | undefined;
		child.join(() => {
			try {
				// A child that was killed before it opened its end would leave the relay waiting for ever.
				if (!isConnected) standIn = builtin('fs').openFile(this.#path, 'r+');
				if (isConnected) standIn?.close();
			} catch {
				// The name is gone, so it did open it.
			}
		});
		this.#report.read(1);
		isConnected = true;
		standIn?.close();
		this.#report.close();
	}

	/** For when the child did not start. */
	abandon(): void {
		this.#close();
		builtin('fs').unlink(this.#path);
	}

	#close(): void {
		kill(this.process, SIGKILL);
		this.process.join();
		this.pipe?.stream.close();
		this.#report.close();
	}
}
