import { ESCAPE, type Hazard, unknownSyntax } from './hazards.ts';
import type { Shell } from './shells.ts';

/** Stands for a value in the line that is read. No command can hold a real one. */
export const VALUE = '\0';

/** A quote mark of the template's own, or none. */
export type QuoteMark = '' | "'" | '"';

/** A value, and what a reader has found out about where it stands. */
export interface Place {
	readonly value: string;
	/** The quote that is open around it. A value that no reader has stepped on has none, and is refused. */
	quote?: QuoteMark;
	/** Even a plain word would join the syntax around it. */
	mustBeQuoted: boolean;
	readonly hazards: Hazard[];
}

/** A position in a line, which each shell's reader moves along, and what it has noted on the way. */
export class Cursor {
	position = 0;
	/** The positions of the spaces that are inside quotes. */
	readonly quotedSpaces = new Set<number>();
	readonly line: string;
	readonly shell: Shell;
	readonly #places: ReadonlyMap<number, Place>;
	readonly #enclosing: Hazard[] = [];
	#doubt: Hazard | undefined;

	constructor(line: string, places: ReadonlyMap<number, Place>, shell: Shell) {
		this.line = line;
		this.shell = shell;
		this.#places = places;
	}

	/** The next character, or `''` at the end. */
	get next(): string {
		return this.line.charAt(this.position);
	}

	/** Whether a sticky pattern matches here. */
	sees(pattern: RegExp): boolean {
		pattern.lastIndex = this.position;
		return pattern.test(this.line);
	}

	/** Moves past a match of a sticky pattern, and returns it. */
	take(pattern: RegExp): string | undefined {
		const start = this.position;
		if (!this.sees(pattern)) return undefined;
		this.position = pattern.lastIndex;
		return this.line.slice(start, this.position);
	}

	/** Moves past one character. If it is a value, accepts it as standing in these quotes, and returns its place. */
	step(quote: QuoteMark = ''): Place | undefined {
		if (quote && this.next === ' ') this.quotedSpaces.add(this.position);
		const place = this.#places.get(this.position);
		if (this.next) this.position++;
		if (!place) return undefined;
		place.quote = quote;
		place.hazards.push(...this.#enclosing, ...(this.#doubt ? [this.#doubt] : []));
		return place;
	}

	/** Moves past an escape character and what it escapes, which would be a value's opening quote. */
	stepOverEscape(quote: QuoteMark = ''): void {
		this.position++;
		this.step(quote)?.hazards.unshift(ESCAPE);
	}

	/** Moves up to a match of a sticky pattern, or to the end, and returns what it passed. */
	stepUntil(end: RegExp, quote: QuoteMark = ''): string {
		const start = this.position;
		while (this.next && !this.sees(end)) this.step(quote);
		return this.line.slice(start, this.position);
	}

	/** Reads a construct that puts every value in it under a hazard. */
	within<Result>(hazard: Hazard | undefined, read: () => Result): Result {
		if (hazard) this.#enclosing.push(hazard);
		const result = read();
		if (hazard) this.#enclosing.pop();
		return result;
	}

	/** Puts the values from `start` up to here under a hazard. */
	restrictSince(start: number, hazard: Hazard): void {
		for (let position = start; position < this.position; position++) this.#places.get(position)?.hazards.push(hazard);
	}

	/** Notes syntax that is unknown, or that shells read differently. Reading goes on, but is no longer trusted. */
	doubt(what: string): void {
		this.#doubt ??= unknownSyntax(what);
	}
}
