import { installed } from '@polyspawn/compat';
import type * as Koffi from 'koffi';

/** Each function by its parameters. They all return an `int`, or a count that fits one. */
const PARAMETERS = {
	access: ['str', 'int'],
	close: ['int'],
	dup3: ['int', 'int', 'int'],
	fcntl: ['int', 'int', 'long'],
	ioctl: ['int', 'ulong', 'void *'],
	open: ['str', 'int'],
	pipe2: ['void *', 'int'],
	poll: ['void *', 'ulong', 'int'],
	posix_spawn: ['void *', 'str', 'void *', 'void *', 'str *', 'str *'],
	posix_spawn_file_actions_addchdir_np: ['void *', 'str'],
	posix_spawn_file_actions_addclose: ['void *', 'int'],
	posix_spawn_file_actions_adddup2: ['void *', 'int', 'int'],
	posix_spawn_file_actions_addopen: ['void *', 'int', 'str', 'int', 'uint'],
	posix_spawn_file_actions_destroy: ['void *'],
	posix_spawn_file_actions_init: ['void *'],
	posix_spawnattr_init: ['void *'],
	posix_spawnattr_setflags: ['void *', 'short'],
	posix_spawnattr_setsigdefault: ['void *', 'void *'],
	posix_spawnattr_setsigmask: ['void *', 'void *'],
	read: ['int', 'void *', 'size_t'],
	socketpair: ['int', 'int', 'int', 'void *'],
	syscall: ['long', 'long', 'long'],
	wait4: ['int', 'void *', 'int', 'void *'],
	write: ['int', 'void *', 'size_t'],
} as const;

type Argument<Type> = Type extends 'str'
	? string
	: Type extends 'str *'
		? readonly (string | null)[] | bigint
		: Type extends 'void *'
			? ArrayBufferView
			: number;
type Bound<Types extends readonly string[]> = (
	...values: { -readonly [Index in keyof Types]: Argument<Types[Index]> }
) => number;

/** The C library's functions, under their own names. */
export type Libc = { readonly [Name in keyof typeof PARAMETERS]: Bound<(typeof PARAMETERS)[Name]> } & {
	/** Only glibc has it, from 2.34. */
	readonly posix_spawn_file_actions_addclosefrom_np?: Bound<['void *', 'int']>;
};

/** These three are set by `loadLibc`, which has to succeed before anything else in this package is used. */
export let koffi: typeof Koffi;
export let library: Koffi.LibraryHandle;
export let libc: Libc;

/** Binds the functions, and says whether it could. It cannot without koffi, or before glibc 2.29. */
export function loadLibc(): boolean {
	try {
		koffi = installed('koffi') as typeof Koffi;
		library = koffi.load(null);
		const bound = Object.entries(PARAMETERS).map(([name, types]) => [name, library.func(name, 'int', [...types])]);
		libc = { ...Object.fromEntries(bound), ...bindIfPresent('posix_spawn_file_actions_addclosefrom_np') };
		return true;
	} catch {
		return false;
	}
}

function bindIfPresent(name: string): object {
	try {
		return { [name]: library.func(name, 'int', ['void *', 'int']) };
	} catch {
		return {};
	}
}
