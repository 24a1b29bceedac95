import type { Result } from 'polyspawn';

/** How a command ended, in words. */
export function describeEnd({ exitCode, signal }: Pick<Result, 'exitCode' | 'signal'>): string {
	if (signal !== undefined) return `killed by ${signal}`;
	return exitCode === undefined ? 'not started' : `exit code ${exitCode}`;
}

/** What went wrong with a command, if it is something that no expected exit code can excuse. */
export function findFault(result: Result): string | undefined {
	const failedByItself = result.signal !== undefined || Boolean(result.exitCode);
	const wasCutShort = result.timedOut || result.isMaxBuffer || result.isCanceled;
	return result.failed && (wasCutShort || !failedByItself) ? result.shortMessage : undefined;
}
