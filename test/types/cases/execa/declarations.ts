// A library's exports, whose inferred types have to be written into its declarations.

import { $, ExecaError, ExecaSyncError, execa, execaNode, execaSync } from 'execa';

declare const caught: unknown;

export const makeError = () => Object.assign(new ExecaError(), { exitCode: 1 });
export const failure = caught instanceof ExecaError ? caught : undefined;
export const syncFailure = caught instanceof ExecaSyncError ? caught : undefined;
export const everything = { $, ExecaError, ExecaSyncError, execa, execaNode, execaSync };
export const copy = { ...(await execa('a', { reject: false })) };
export const lines: string[] = new ExecaError<{ lines: true }>().stdout;

export class GitError extends ExecaError {}

export async function failed() {
	const result = await execa('a', { reject: false });
	return result.failed ? result : undefined;
}

export async function why() {
	const result = await execa('a', { reject: false });
	return result.failed ? (result.shortMessage ?? result.message) : undefined;
}

if (caught instanceof ExecaError) {
	caught satisfies ExecaError;
	// biome-ignore lint/suspicious/noExplicitAny: it is how execa types a caught error
	caught satisfies ExecaError<any>;
}
