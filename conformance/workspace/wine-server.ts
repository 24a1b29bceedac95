import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

const MOST_POLLS = 1000;

/**
 * The server of the current prefix, which is started again when it crashes, as Wine 8's can. Otherwise the next worker
 * would start one, and the sweep after that worker would take it away from all the others.
 */
export class WineServer {
	crashes = 0;
	#process = this.#start();

	/** From now on, its end is no crash. */
	release(): void {
		this.#process.removeAllListeners('exit');
	}

	/** It blocks until the server and its services are up, so that no worker comes sooner. */
	#start(): ChildProcess {
		const server = spawn('wineserver', ['--foreground', '--persistent'], { stdio: 'ignore' });
		for (let poll = 0; poll < MOST_POLLS && spawnSync('wineserver', ['-k0']).status !== 0; ) poll++;
		spawnSync('wine', ['wineboot'], { stdio: 'ignore' });
		return server.once('exit', (code) => {
			// It found another one running.
			if (code === 2) return;
			this.crashes++;
			endClients();
			this.#process = this.#start();
		});
	}
}

/** The Windows programs of this prefix would wait for ever for a server that has crashed. */
function endClients(): void {
	const read = (pid: string, file: string): string[] => readFileSync(`/proc/${pid}/${file}`, 'utf8').split('\0');
	for (const pid of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
		try {
			const isClient = /\.exe$/i.test(read(pid, 'cmdline')[0] ?? '');
			if (isClient && read(pid, 'environ').includes(`WINEPREFIX=${process.env.WINEPREFIX}`))
				process.kill(Number(pid), 'SIGKILL');
		} catch {
			// It has ended, or it is another user's.
		}
	}
}
