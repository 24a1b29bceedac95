// Patterns are matched by following every possibility at once. A regular expression could take exponential time.

/** `'*'`, or a test of one character. */
type Step = '*' | ((character: string) => boolean);

const CLASSES: Readonly<Record<string, string>> = {
	alnum: '\\p{L}\\p{Nd}',
	alpha: '\\p{L}',
	blank: ' \\t',
	cntrl: '\\p{Cc}',
	digit: '0-9',
	graph: '^\\p{Cc}\\s',
	lower: '\\p{Ll}',
	print: '^\\p{Cc}',
	punct: '\\p{P}\\p{S}',
	space: '\\s',
	upper: '\\p{Lu}',
	xdigit: '0-9A-Fa-f',
};

/** A pattern that matches exactly this text. */
export const escapePattern = (text: string): string => text.replace(/[\\*?[\]!^:=.-]/g, '\\$&');

/** A shell pattern, in which a backslash quotes the next character. */
export class Pattern {
	/** The only text that it matches, if it has no wildcard. */
	readonly literal: string | undefined;
	readonly #steps: Step[] = [];

	constructor(source: string) {
		const characters = [...source];
		let literal: string | undefined = '';
		for (let index = 0; index < characters.length; index++) {
			const character = characters[index];
			const bracket = character === '[' ? readBracket(characters, index + 1) : undefined;
			if (bracket || character === '*' || character === '?') {
				this.#steps.push(bracket?.test ?? (character === '*' ? '*' : () => true));
				index = bracket?.end ?? index;
				literal = undefined;
				continue;
			}
			const wanted = (character === '\\' && characters[++index]) || character;
			this.#steps.push((each) => each === wanted);
			if (literal !== undefined) literal += wanted;
		}
		this.literal = literal;
	}

	matches(text: string): boolean {
		if (this.literal !== undefined) return text === this.literal;
		const characters = [...text];
		return matchLength(this.#steps, characters, true) === characters.length;
	}

	/** The text less the shortest or longest match at one of its ends. */
	strip(text: string, side: 'start' | 'end', isLongest: boolean): string {
		const characters = [...text];
		if (side === 'start') return characters.slice(matchLength(this.#steps, characters, isLongest) ?? 0).join('');
		const length = matchLength([...this.#steps].reverse(), [...characters].reverse(), isLongest) ?? 0;
		return characters.slice(0, characters.length - length).join('');
	}
}

/** How many of the first characters the steps match. */
function matchLength(steps: readonly Step[], characters: readonly string[], isLongest: boolean): number | undefined {
	let found: number | undefined;
	let states = new Set([0]);
	for (let length = 0; states.size > 0; length++) {
		for (const state of states) if (steps[state] === '*') states.add(state + 1);
		if (states.has(steps.length)) found = length;
		const character = characters[length];
		if (character === undefined || (found !== undefined && !isLongest)) break;
		const next = new Set<number>();
		for (const state of states) {
			const step = steps[state];
			if (step === '*') next.add(state);
			else if (step?.(character)) next.add(state + 1);
		}
		states = next;
	}
	return found;
}

/** Reads what follows a `[`. Without its `]`, that is an ordinary character. */
function readBracket(characters: readonly string[], start: number): { test: Step; end: number } | undefined {
	const isNegated = characters[start] === '!' || characters[start] === '^';
	const first = isNegated ? start + 1 : start;
	const tests: ((character: string) => boolean)[] = [];
	let index = first;
	const take = (): number => (characters[characters[index] === '\\' ? ++index : index] ?? '').codePointAt(0) ?? -1;
	for (; index < characters.length; index++) {
		if (characters[index] === ']' && index > first) {
			return { test: (character) => tests.some((test) => test(character)) !== isNegated, end: index };
		}
		const ahead = characters[index] === '[' ? characters.slice(index, index + 10).join('') : '';
		const [element, name, single] = /^\[(?::([a-z]+):|[.=](.)[.=])\]/u.exec(ahead) ?? [];
		if (element) {
			const members = name && Object.hasOwn(CLASSES, name) ? new RegExp(`[${CLASSES[name]}]`, 'u') : undefined;
			tests.push((character) => members?.test(character) ?? character === single);
			index += [...element].length - 1;
			continue;
		}
		const low = take();
		const isRange = characters[index + 1] === '-' && (characters[index + 2] ?? ']') !== ']';
		if (isRange) index += 2;
		const high = isRange ? take() : low;
		tests.push(
			(character) => (character.codePointAt(0) as number) >= low && (character.codePointAt(0) as number) <= high,
		);
	}
	return undefined;
}
