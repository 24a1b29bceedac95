import path from 'node:path';
import { backend, runScript } from 'polyspawn';
import { signalNumber } from '../core.ts';
import { kindOf, readBytes } from '../files/entries.ts';
import { remove } from '../files/remove.ts';
import { makeTemporaryFolder } from '../files/temporary.ts';
import { print, STDERR, STDOUT } from '../host/print.ts';

const REPORT_FLAG = /^--(?:json|junit)$/;

/**
 * Runs the command again, with its stdout on our stderr and the report for `-` in a file, and then prints that file.
 * Only another process keeps stdout clean: a script, and any program that it starts, can write to the descriptor.
 */
export async function relayReport(self: string, argv: readonly string[]): Promise<number> {
	const folder = makeTemporaryFolder();
	const file = path.join(folder, 'report');
	const args = argv.map((word, index) => {
		if (word === '-' && REPORT_FLAG.test(argv[index - 1] ?? '')) return file;
		return word.endsWith('=-') && REPORT_FLAG.test(word.slice(0, -2)) ? word.slice(0, -1) + file : word;
	});
	const { capabilities, host } = backend;
	try {
		const child = runScript(self, args, {
			stdio: ['inherit', capabilities.sharedDescriptors ? STDERR : 'pipe', 'inherit'],
			ipc: false,
			buffer: false,
			reject: false,
			forwardSignals: capabilities.forwardSignals === true,
		});
		if (!capabilities.sharedDescriptors) {
			for await (const chunk of child.iterable({ binary: true })) print(STDERR, chunk);
		}
		const { exitCode, signal, shortMessage } = await child;
		if (kindOf(file) === 'file') print(STDOUT, readBytes(file));
		if (signal !== undefined) return 128 + signalNumber(signal, host.platform);
		if (exitCode === undefined) throw new Error(shortMessage);
		return exitCode;
	} finally {
		remove(folder);
	}
}
