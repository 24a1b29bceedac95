import { type ChildProcess, spawn } from 'node:child_process';

/**
 * The server of the current prefix, which is started again when it crashes, as Wine 8's can. Otherwise the next worker
 * would start one, and the sweep after that worker would take it away from all the others.
 */
export class WineServer {
	crashes = 0;
	#process: ChildProcess;

	constructor() {
		this.#process = this.#start();
	}

	/** From now on, its end is no crash. */
	release(): void {
		this.#process.removeAllListeners('exit');
	}

	#start(): ChildProcess {
		return spawn('wineserver', ['--foreground', '--persistent'], { stdio: 'ignore' }).once('exit', (code) => {
			// It found another one running.
			if (code === 2) return;
			this.crashes++;
			this.#process = this.#start();
		});
	}
}
