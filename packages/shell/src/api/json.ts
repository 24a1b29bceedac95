const SPACE = /[ \t\r\n]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them
const STRING_PIECE = /[^"\\\u0000-\u001f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null/y;

/** The offset at which a text stops being JSON. Each runtime words its own error differently, and some give no place. */
export function findJsonFault(text: string): number {
	let offset = 0;
	const match = (pattern: RegExp): boolean => {
		pattern.lastIndex = offset;
		const isMatch = pattern.test(text);
		if (isMatch) offset = pattern.lastIndex;
		return isMatch;
	};
	const take = (character: string | undefined): boolean =>
		match(SPACE) && character !== undefined && text[offset] === character && ++offset > 0;
	const restOfString = (): boolean => {
		while (match(STRING_PIECE));
		return match(/"/y);
	};
	const closers: string[] = [];
	for (;;) {
		if (closers.at(-1) === '}' && !(take('"') && restOfString() && take(':'))) return offset;
		const closer = take('{') ? '}' : take('[') ? ']' : undefined;
		if (closer && !take(closer)) {
			closers.push(closer);
			continue;
		}
		if (!closer && !(take('"') ? restOfString() : match(SCALAR))) return offset;
		while (take(closers.at(-1))) closers.pop();
		if (closers.length === 0 || !take(',')) return offset;
	}
}
