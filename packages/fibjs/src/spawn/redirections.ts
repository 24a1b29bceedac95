import type { Origin } from './own-descriptors.ts';
import { word } from './script.ts';

/** A POSIX shell need not know a descriptor of two digits. */
const LAST_PORTABLE_DESCRIPTOR = 9;

/** Shell syntax that gives each descriptor its origin, all at once, and closes `unwanted`. */
export function redirect(
	origins: ReadonlyMap<number, Origin>,
	unwanted: readonly number[],
): { readonly redirections: string; readonly needsBash: boolean } {
	const moves = [...origins].filter(([descriptor, origin]) => descriptor !== origin);
	const sources = moves.flatMap(([, origin]) => (typeof origin === 'number' ? origin : []));
	// A descriptor that is about to be replaced is first copied out of the way.
	const spares = new Map<number, number>();
	let spare = 2;
	for (const source of new Set(sources)) {
		if (!moves.some(([descriptor]) => descriptor === source)) continue;
		do spare++;
		while (origins.has(spare) || sources.includes(spare));
		spares.set(source, spare);
	}
	const closed = [...spares.values(), ...unwanted.filter((descriptor) => !origins.has(descriptor))];
	const steps = [
		...Array.from(spares, ([source, copy]) => `${copy}>&${source}`),
		...moves.map(([descriptor, origin]) =>
			typeof origin === 'number' ? `${descriptor}>&${spares.get(origin) ?? origin}` : opening(descriptor, origin),
		),
		...closed.map((descriptor) => `${descriptor}>&-`),
	];
	const highest = Math.max(...moves.map(([descriptor]) => descriptor), ...sources, ...closed);
	return { redirections: steps.join(' '), needsBash: highest > LAST_PORTABLE_DESCRIPTOR };
}

/** Opening a pipe to read would wait for a writer, which may have come and gone. So the shell is one for a moment. */
function opening(descriptor: number, { path, operator, isPipe }: Exclude<Origin, number>): string {
	return [...(isPipe ? ['<>'] : []), operator].map((each) => `${descriptor}${each}${word(path)}`).join(' ');
}
