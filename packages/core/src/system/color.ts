import type { Host } from '../backend/host.ts';
import { readVariable } from './permission.ts';

/** What `FORCE_COLOR` and `NO_COLOR` ask for, if anything. */
export function colorWish(host: Host): boolean | undefined {
	const forced = readVariable(host, 'FORCE_COLOR');
	if (forced !== undefined) return forced !== '0' && forced !== 'false';
	return readVariable(host, 'NO_COLOR') ? false : undefined;
}

/** Whether a descriptor of this process is a terminal that knows escape sequences. */
export const isCapableTerminal = (host: Host, descriptor: number): boolean =>
	host.isTerminal?.(descriptor) === true && readVariable(host, 'TERM') !== 'dumb';

/** Whether to colour what is written to a descriptor. */
export const usesColor = (host: Host, descriptor: number): boolean =>
	colorWish(host) ?? isCapableTerminal(host, descriptor);
