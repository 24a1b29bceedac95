import type { Job } from '../job.ts';
import { load } from './load.ts';

declare const Deno: { Command: new (file: string, options: object) => { outputSync(): { stdout: Uint8Array } } };

/** What the program that lists the processes prints. If it cannot start, the child still has to be signalled. */
export function runSurvey({ file, args, env }: NonNullable<Job['survey']>): string {
	try {
		// Deno's `node:child_process` would ask for the permission to read the environment.
		const { stdout } =
			'Deno' in globalThis
				? new Deno.Command(file, { args, env }).outputSync()
				: load<typeof import('node:child_process')>('node:child_process').spawnSync(file, args, {
						env,
						maxBuffer: 2 ** 28,
					});
		return new TextDecoder().decode(stdout);
	} catch {
		return '';
	}
}
