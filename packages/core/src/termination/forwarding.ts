import type { ProcessBackend, ProcessHandle } from '../backend/backend.ts';
import { ignore } from '../system/promises.ts';
import { isSameSignal, SIGINT } from '../system/signals.ts';
import { usableTool } from './tools.ts';

/** Hears of a signal that this process got. `reachedGroup` says that its whole process group did, as from Ctrl-C. */
export type Forward = (signal: number, reachedGroup: boolean) => void;

const forwarders = new WeakMap<ProcessBackend, Forwarder>();

/** `forwardSignals`: has `forward` hear of this process's signals, which then do not end it. Returns what undoes that. */
export function forwardSignals(backend: ProcessBackend, forward: Forward): () => Promise<unknown> | undefined {
	const forwarder = forwarders.get(backend) ?? new Forwarder(backend);
	forwarders.set(backend, forwarder);
	forwarder.listeners.add(forward);
	return () => {
		if (!forwarder.listeners.delete(forward) || forwarder.listeners.size > 0) return undefined;
		forwarders.delete(backend);
		return forwarder.close();
	};
}

/**
 * A signal to the group has reached the children already, and must not be sent again. No runtime says who else got a
 * signal, so a witness stands in the group: a `cat`, which is found dead if it got one too.
 */
class Forwarder {
	readonly listeners = new Set<Forward>();
	readonly #backend: ProcessBackend;
	readonly #stopListening: (() => void) | undefined;
	#witness: ProcessHandle | undefined;

	constructor(backend: ProcessBackend) {
		this.#backend = backend;
		this.#stopListening = backend.host.onSignal?.((signal) => this.#hear(signal));
		this.#witness = this.#summon();
	}

	close(): Promise<unknown> {
		this.#stopListening?.();
		return question(this.#witness);
	}

	async #hear(signal: number): Promise<void> {
		const { host } = this.#backend;
		const listeners = [...this.listeners];
		const witness = this.#witness;
		this.#witness = this.#summon();
		// Without a witness, SIGINT is taken for Ctrl-C wherever there is a terminal to press it on.
		const isCtrlC = (): boolean => signal === SIGINT && [0, 1, 2].some((each) => host.isTerminal?.(each));
		const reachedGroup = witness ? isSameSignal(await question(witness), signal, host.platform) : isCtrlC();
		for (const forward of listeners) forward(signal, reachedGroup);
	}

	#summon(): ProcessHandle | undefined {
		const { host, simulated } = this.#backend;
		const file = simulated || host.platform === 'win32' ? undefined : usableTool('cat', host);
		const stdio = [{ type: 'input' }, { type: 'ignore' }, { type: 'ignore' }] as const;
		try {
			const handle = file
				? this.#backend.spawn({ file, args: [], cwd: '/', env: undefined, stdio, isTool: true })
				: undefined;
			handle?.exited.catch(ignore);
			return handle?.pid === undefined ? undefined : handle;
		} catch {
			return undefined; // There is no room for one more process.
		}
	}
}

/** Lets a witness go, and gives the signal that had ended it, if one had. */
async function question(witness: ProcessHandle | undefined): Promise<string | number | undefined> {
	witness?.stdio[0]?.sink?.close();
	return (await witness?.exited.catch(ignore))?.signal;
}
