/** A reason why quoting is not enough to keep a value text. */
export interface Hazard {
	/** Completes "A value cannot be quoted for the shell inside…". */
	readonly place: string;
	/** The values that are harmless even so. Without it, none is. */
	readonly harmless?: Harmless;
	/** Replaces the usual advice. */
	readonly wayOut?: string;
}

/** A class of values. */
export interface Harmless {
	readonly pattern: RegExp;
	/** Completes "Only … can stand there". */
	readonly description: string;
	/** Quote marks would be taken for part of the value, so it is written without them. */
	readonly isBare?: boolean;
}

/** Arithmetic makes nothing of it but itself. A name would be looked up, and its content evaluated in turn. */
export const NUMBER: Harmless = {
	pattern: /^[ \t]*([+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|0x[\da-f]+)?[ \t]*$/i,
	description: 'a number',
};

export const INDEX: Harmless = { pattern: /^-?\d+(\.\.-?\d+)?$/, description: 'a whole number', isBare: true };

/** A second expansion finds nothing to do in it. */
export const PLAIN_TEXT: Harmless = {
	pattern: /^[\w\u00a1-\uffff .,:@/+=%-]*$/,
	description: 'text of letters, digits, spaces and _.,:@/+=%-',
};

/** A shell runs the commands in the subscript of a name, as in `a[$(command)]`, however the name was quoted. */
export const NO_SUBSCRIPT: Harmless = { pattern: /^[^[]*(\[(\d+|[@*])\])?$/, description: 'text with no "["' };

/** Where the reader could not follow the line. Digits mean the same in quotes and out of them. */
export const unknownSyntax = (what: string): Hazard => ({
	place: `a line that has ${what} before it`,
	harmless: { pattern: /^\d+$/, description: 'a whole number' },
	wayOut: 'Pass it in `env`, or wrap it in raw().',
});

export const BACKTICKS: Hazard = { place: 'backticks' };
export const COMMENT: Hazard = { place: 'a comment' };
export const HERE_DOCUMENT: Hazard = { place: 'a here-document' };
export const ESCAPE: Hazard = { place: 'an escape sequence or a variable name' };
export const QUOTES: Hazard = { place: 'quotes' };
export const SUBSCRIPT: Hazard = { place: 'a subscript', harmless: INDEX };

/** After `~`, some shells look for a user even when the name is quoted. */
export const USER_NAME: Hazard = {
	place: 'the name of a home folder',
	harmless: { pattern: /^[\w.-]*(\/|$)/, description: 'a user name or a path that starts with "/"' },
};

/** Throws unless the value is harmless under every hazard. The message leaves the value out: it may be a secret. */
export function refuseHarmful(value: string, hazards: readonly Hazard[]): void {
	const hazard = hazards.find(({ harmless }) => !harmless?.pattern.test(value));
	if (!hazard) return;
	const { place, harmless, wayOut = 'Move it out, or wrap it in raw().' } = hazard;
	const exception = harmless ? ` Only ${harmless.description} can stand there.` : '';
	throw new TypeError(`A value cannot be quoted for the shell inside ${place}.${exception} ${wayOut}`);
}
