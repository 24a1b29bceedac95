import type { Host } from '../backend/host.ts';

/** The result of `look`, or `undefined` when it needed a permission that this process lacks. */
export function ifAllowed<Found>(look: () => Found): Found | undefined {
	try {
		return look();
	} catch {
		return undefined;
	}
}

/** A variable of this process, taken for unset when it may not be read. */
export const readVariable = (host: Host, name: string): string | undefined => ifAllowed(() => host.getEnv(name));
