import type { ProcessScope } from '../processes/scope.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';

/** How long a daemon that inherited the output may hold up its command. */
const DRAIN_MS = 500;
/** How long a program that is told to end has to do so. */
const GRACE_MS = 1000;

export type PageSession = Awaited<ReturnType<typeof openSession>>;

/** The shell of one page. Its package is loaded only now, so that a run with no page does not pay for it. */
export async function openSession(sandbox: Sandbox, scope: ProcessScope) {
	const { sh } = await import('@polyspawn/shell');
	const session = sh({
		cwd: sandbox.folder,
		env: { ...sandbox.env, NO_COLOR: '1', FORCE_COLOR: undefined, POLYSPAWN_UPDATE: undefined },
		stdin: 'ignore',
		stderr: 'stdout',
		reject: false,
		stripFinalNewline: false,
		drainTimeout: DRAIN_MS,
		forceKillAfterDelay: GRACE_MS,
	}).session();
	// The shell drops such a variable from its options.
	await session.run(`export ${scope.claim()}=1`);
	return session;
}
