import { bare, fs, ignore } from '../runtime.ts';
import { launch } from '../spawn/launch.ts';
import { isTerminal } from './terminal.ts';

/** Writes a line at each SIGINT, until the end of its input. */
const WITNESS = `trap 'echo interrupted; again=1' INT; while again=; read -r _ || [ "$again" ]; do :; done`;

/**
 * On a terminal, leaves a shell in this process's group that reports each Ctrl-C to `descriptor`. A listener here would
 * not do, since it would also keep Ctrl-C from ending this process.
 */
export function reportInterrupts(descriptor: number): void {
	if (!bare.Thread.isMainThread || ![0, 1, 2].some(isTerminal)) return;
	const [output, input]: [number, number] = require('bare-pipe').pipe();
	bare.on('exit', () => fs.closeSync(input));
	try {
		const stdio = [
			{ type: 'inherit', descriptor: output },
			{ type: 'inherit', descriptor },
			{ type: 'ignore' },
		] as const;
		const env = { inherit: false, variables: {} };
		launch({ file: '/bin/sh', args: ['-c', WITNESS, 'polyspawn-witness'], cwd: '/', env, stdio }, ignore).unref();
	} finally {
		fs.closeSync(output);
	}
}
