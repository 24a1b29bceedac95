const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** A run of plain characters, or one escape. Matching a whole string at once could overflow a stack. */
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The offset of the first character at which a text stops being JSON, or its length if it ends too soon. */
export function findJsonFault(text: string): number {
	let offset = 0;
	const skip = (pattern: RegExp): boolean => {
		pattern.lastIndex = offset;
		if (!pattern.test(text)) return false;
		offset = pattern.lastIndex;
		return true;
	};
	const take = (character: string | undefined): boolean => skip(SPACE) && text[offset] === character && ++offset > 0;
	const finishString = (): boolean => {
		while (skip(STRING_PIECE));
		return text[offset] === '"' && ++offset > 0;
	};

	/** What closes each array and object that is open. */
	const closers: string[] = [];
	for (;;) {
		if (closers.at(-1) === '}' && !(take('"') && finishString() && take(':'))) return offset;
		const closer = take('[') ? ']' : take('{') ? '}' : undefined;
		if (closer && !take(closer)) {
			closers.push(closer);
			continue;
		}
		if (!closer && !(take('"') ? finishString() : skip(SCALAR))) return offset;
		while (closers.length > 0 && take(closers.at(-1))) closers.pop();
		if (skip(SPACE) && (closers.length === 0 || !take(','))) return offset;
	}
}
