import { POSIX_SPAWN_SETSID, POSIX_SPAWN_SETSIGDEF, POSIX_SPAWN_SETSIGMASK } from '../system/constants.ts';
import { libc } from '../system/libc.ts';

/** More than a `posix_spawnattr_t` takes in either C library. */
const ATTRIBUTES_BYTES = 512;
const SIGNAL_SET_BYTES = 128;

const made = new Map<boolean, Uint8Array>();

/** The attributes that give a child default signal dispositions and an empty mask, and perhaps a session of its own. */
export function attributesFor(hasOwnSession: boolean): Uint8Array {
	const attributes = made.get(hasOwnSession) ?? create(hasOwnSession);
	made.set(hasOwnSession, attributes);
	return attributes;
}

function create(hasOwnSession: boolean): Uint8Array {
	const attributes = new Uint8Array(ATTRIBUTES_BYTES);
	const flags = POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK | (hasOwnSession ? POSIX_SPAWN_SETSID : 0);
	libc.posix_spawnattr_init(attributes);
	libc.posix_spawnattr_setflags(attributes, flags);
	// Not `sigfillset`, which leaves out the C library's own signals: the child would start with those ignored.
	libc.posix_spawnattr_setsigdefault(attributes, new Uint8Array(SIGNAL_SET_BYTES).fill(0xff));
	libc.posix_spawnattr_setsigmask(attributes, new Uint8Array(SIGNAL_SET_BYTES));
	return attributes;
}
