import { O_RDWR } from '../system/constants.ts';
import { systemError } from '../system/errors.ts';
import { libc } from '../system/libc.ts';
import type { Wiring } from './wiring.ts';

/** More than a `posix_spawn_file_actions_t` takes in either C library. */
const actions = new Uint8Array(256);

/** Calls `use` with the steps that the child takes before `exec`: it changes directory, and takes its descriptors. */
export function withFileActions<Used>(
	wiring: Wiring,
	cwd: string | undefined,
	use: (actions: Uint8Array) => Used,
): Used {
	libc.posix_spawn_file_actions_init(actions);
	try {
		if (cwd !== undefined) added(libc.posix_spawn_file_actions_addchdir_np(actions, cwd));
		for (const [number, source] of wiring.theirs.entries()) added(addDescriptor(number, source, wiring));
		// Other code may have opened descriptors that survive `exec`. At the limit there are none, and this is refused.
		libc.posix_spawn_file_actions_addclosefrom_np?.(actions, wiring.theirs.length);
		return use(actions);
	} finally {
		libc.posix_spawn_file_actions_destroy(actions);
	}
}

function addDescriptor(number: number, source: number | undefined, { terminal }: Wiring): number {
	if (terminal && number === 0) return libc.posix_spawn_file_actions_addopen(actions, 0, terminal.path, O_RDWR, 0);
	if (terminal && number < 3) return libc.posix_spawn_file_actions_adddup2(actions, 0, number);
	if (source === undefined) return libc.posix_spawn_file_actions_addclose(actions, number);
	// Copying a descriptor onto itself lets it survive `exec`.
	return libc.posix_spawn_file_actions_adddup2(actions, source, number);
}

function added(errno: number): void {
	if (errno !== 0) throw systemError('spawn', errno);
}
