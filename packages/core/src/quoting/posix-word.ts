import { type Place, VALUE } from './cursor.ts';
import type { Hazard } from './hazards.ts';

/** Stands for what only the running shell knows, such as the content of a variable. */
export const EXPANSION = '\uffff';

/** A word as a POSIX shell splits it, which need not be a word of the template. */
export class ShellWord {
	/** As it is written. */
	source = '';
	/** Without its quotes, and with `VALUE` and `EXPANSION` for what they stand for. */
	shape = '';
	/** Its values, apart from those in its substitutions, which belong to other commands. */
	readonly places: Place[] = [];
	/** It has an unquoted expansion or pattern, so it may become any number of words. */
	maySplit = false;
	/** The words in `name=(…)`. */
	items: ShellWord[] | undefined;

	static of(text: string): ShellWord {
		return Object.assign(new ShellWord(), { source: text, shape: text });
	}

	/** What the command receives, as far as that is known. */
	get text(): string {
		let index = 0;
		return this.shape.replace(/\0/g, () => this.places[index++]?.value ?? '');
	}

	/** Adds a character, and the value that it stands for, if any. */
	add(character: string, place?: Place): void {
		this.shape += character === VALUE && !place ? EXPANSION : character;
		if (place) this.places.push(place);
	}

	restrict(hazard: Hazard): void {
		for (const place of this.places) place.hazards.push(hazard);
	}

	forceQuotes(): void {
		for (const place of this.places) place.mustBeQuoted = true;
	}
}
