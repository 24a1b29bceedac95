import { backend } from 'polyspawn';
import { printable } from '../text/show.ts';

export const STDOUT = 1;
export const STDERR = 2;

/** Writes to a descriptor at once, so that nothing is lost when the process exits, or a test runner stops listening. */
export function print(descriptor: number, output: string | Uint8Array): void {
	try {
		backend.host.files.write(descriptor, typeof output === 'string' ? backend.host.encode(`${output}\n`) : output);
	} catch (error) {
		// A reader such as `head` has seen enough, but the exit code and the report files are still wanted.
		if ((error as { code?: string }).code !== 'EPIPE') throw error;
	}
}

/** Tells the user what no failure could. */
export function warn(message: string): void {
	print(STDERR, `@polyspawn/testing: ${printable(message)}`);
}
