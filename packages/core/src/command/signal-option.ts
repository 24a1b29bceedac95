import type { Host } from '../backend/host.ts';
import { ifAllowed } from '../system/permission.ts';
import { signalNumber } from '../system/signals.ts';

/** The number of a signal that the user gave. `subject` names it in the error. */
export function readSignal(signal: unknown, host: Host, subject: string): number {
	const isShifted = typeof signal === 'string' && signal.startsWith('SIGRTMIN') && usesMusl(host);
	return signalNumber(signal, host.platform, subject, isShifted ? MUSL_FIRST_REAL_TIME : undefined);
}

/** musl keeps one more signal for itself than glibc does. */
const MUSL_FIRST_REAL_TIME = 35;

/** A program names its loader near its start. The shell speaks for the system better than a runtime brought to it. */
function usesMusl(host: Host): boolean {
	const readStart = (path: string) => ifAllowed(() => host.decode(host.files.read(path, 2048), 'latin1'));
	return (readStart('/bin/sh') ?? readStart('/proc/self/exe'))?.includes('/ld-musl-') === true;
}
