const PIECE = /(\s+)|'([^']*)'|"((?:\\"|\\(?!")|[^"\\])*)"|\\([\s'"])|((?:[^\s'"\\]|\\(?![\s'"]))+)|(['"])/gy;
const SHELL_OPERATOR = /^(?:\|\|?|&&|[12]?>>?|<|2>&1)$/;

/**
 * Splits a command into words. Quotes keep a word together, and a backslash escapes only a quote or a space, so
 * Windows paths stay whole. What `expand` puts in is never taken for a quote, and is split only outside quotes.
 */
export function splitCommand(line: string, expand = (text: string) => text): string[] {
	const words: string[] = [];
	let word: string | undefined;
	const add = (text: string) => {
		word = (word ?? '') + text;
	};
	const endWord = () => {
		if (word !== undefined) words.push(word);
		word = undefined;
	};

	for (const [, space, single, double, escaped, bare, unclosed] of line.matchAll(PIECE)) {
		if (unclosed !== undefined) throw new TypeError(`The command has an unclosed ${unclosed} quote: ${line}`);
		if (space !== undefined) endWord();
		else if (bare === undefined) add(escaped ?? expand(single ?? (double as string).replaceAll('\\"', '"')));
		else if (word === undefined && SHELL_OPERATOR.test(bare)) throw needsShell(bare, line);
		else {
			for (const [index, part] of expand(bare).split(/\s+/).entries()) {
				if (index > 0) endWord();
				if (part !== '') add(part);
			}
		}
	}
	endWord();
	if (words.length === 0) throw new TypeError('The command is empty.');
	return words;
}

function needsShell(operator: string, line: string): TypeError {
	return new TypeError(`"${operator}" needs a shell. Set "shell" to true, or quote it to pass it as text: ${line}`);
}

/** Words as one line that `splitCommand` would read back. */
export function joinCommand(words: readonly string[]): string {
	return words.map(quoteWord).join(' ');
}

function quoteWord(word: string): string {
	return /^[^\s'"]*[^\s'"\\]$/.test(word) && !SHELL_OPERATOR.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
