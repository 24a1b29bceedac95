import { awaitDeath } from '../../../compat/src/host/own-signal.ts';
import { signalName, signalNumber } from '../core.ts';
import type { Task } from '../state/task.ts';
import { ifPresent } from '../system/file-system.ts';
import { host, isWindows } from '../system/host.ts';

const ENDING = ['SIGHUP', 'SIGINT', 'SIGTERM'];

/** Passes this process's signals on to the script. */
export class SignalRelay {
	readonly #listeners = new Map<string, () => void>();
	#task: Task | undefined;

	connect(task: Task): void {
		this.#task = task;
		for (const name of ENDING) this.listen(signalNumber(name, host.platform));
	}

	listen(signal: number): void {
		const name = signalName(signal, host.platform);
		if (this.#listeners.has(name)) return;
		const listener = (): void => {
			// A terminal sends Ctrl-C to the programs as well.
			const isFromTerminal = name === 'SIGINT' && [0, 1, 2].some((descriptor) => host.isTerminal?.(descriptor));
			if (this.#task?.traps.has(signal) && !isFromTerminal) this.#task.signal(signal);
			else this.#task?.signalAll(signal, !isFromTerminal);
		};
		// Some signals cannot be caught.
		if (ifPresent(() => process.on(name, listener))) this.#listeners.set(name, listener);
	}

	/** Ends this process by the signal that ended the script, where that can be done, so that its parent can tell. */
	raise(signal: number): void {
		for (const [name, listener] of this.#listeners) process.off(name, listener);
		const name = signalName(signal, host.platform);
		// The first process of a container is immune to its own signal.
		if (isWindows || host.pid === 1 || ![...ENDING, 'SIGKILL'].includes(name)) return;
		ifPresent(() => {
			process.kill(process.pid, name);
			awaitDeath();
		});
	}
}
