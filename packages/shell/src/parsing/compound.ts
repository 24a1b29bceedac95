import { expandBraces } from './braces.ts';
import { checkOperator, checkWord } from './foreign-syntax.ts';
import { expectKeyword, failAtNext, takeKeyword } from './keywords.ts';
import { skipLineBreaks } from './redirections.ts';
import type { Scanner } from './scanner.ts';
import { bareText, type Construct, type List, NAME, type Word } from './tree.ts';
import { readWord, WORD_END } from './words.ts';

const ALL_ARGUMENTS: Word = [{ type: 'parameter', name: '@', isQuoted: true }];

/** Parses the compound command that comes next, whose first word is `keyword`, if it is one. */
export function parseConstruct(scanner: Scanner, keyword: string): Construct | undefined {
	if (scanner.take('(')) {
		const body = parseBody(scanner);
		return scanner.take(')') ? { type: 'subshell', body } : failAtNext(scanner, '`)`');
	}
	if (!/^(\{|if|while|until|for|case)$/.test(keyword)) return undefined;
	scanner.take(keyword);
	if (keyword === '{') return { type: 'group', body: parseBody(scanner, '}') };
	if (keyword === 'if') return parseIf(scanner);
	if (keyword === 'for') return parseFor(scanner);
	if (keyword === 'case') return parseCase(scanner);
	return { type: keyword as 'while' | 'until', condition: parseBody(scanner, 'do'), body: parseBody(scanner, 'done') };
}

/** At least one command, and then the keyword that closes them. */
function parseBody(scanner: Scanner, closing?: string): List {
	const body = scanner.nested(() => scanner.context.parseList(scanner));
	if (body.length === 0) failAtNext(scanner, 'a command');
	if (closing) expectKeyword(scanner, closing);
	return body;
}

function parseIf(scanner: Scanner): Construct {
	const branches = [];
	do branches.push({ condition: parseBody(scanner, 'then'), body: parseBody(scanner) });
	while (takeKeyword(scanner, 'elif'));
	const otherwise = takeKeyword(scanner, 'else') ? parseBody(scanner) : undefined;
	expectKeyword(scanner, 'fi');
	return { type: 'if', branches, otherwise };
}

function expectWord(scanner: Scanner): Word {
	scanner.skipBlanks();
	const start = scanner.offset;
	if (WORD_END.includes(scanner.peek())) failAtNext(scanner, 'a word');
	const word = readWord(scanner);
	checkWord(scanner, word, start, false);
	scanner.skipBlanks();
	return word;
}

function parseFor(scanner: Scanner): Construct {
	scanner.skipBlanks();
	const start = scanner.offset;
	if (scanner.sees('((')) scanner.refuse('the arithmetic loop `for ((…))`', start, '`while`');
	const name = bareText(expectWord(scanner)) ?? '';
	if (!NAME.test(name)) scanner.fail('`for` needs the name of a variable', start);
	skipLineBreaks(scanner);
	const hasWords = takeKeyword(scanner, 'in');
	const words = hasWords ? [] : [ALL_ARGUMENTS];
	scanner.skipBlanks();
	while (hasWords && !WORD_END.includes(scanner.peek())) {
		const wordStart = scanner.offset;
		for (const word of expandBraces(expectWord(scanner), scanner, wordStart)) words.push(word);
	}
	checkOperator(scanner);
	scanner.take(';');
	skipLineBreaks(scanner);
	expectKeyword(scanner, 'do');
	return { type: 'for', name, words, body: parseBody(scanner, 'done') };
}

function parseCase(scanner: Scanner): Construct {
	const word = expectWord(scanner);
	skipLineBreaks(scanner);
	expectKeyword(scanner, 'in');
	const branches = [];
	for (skipLineBreaks(scanner); !takeKeyword(scanner, 'esac'); skipLineBreaks(scanner)) {
		if (scanner.peek() === '') failAtNext(scanner, '`esac`');
		scanner.take('(');
		const patterns = [expectWord(scanner)];
		while (scanner.take('|')) patterns.push(expectWord(scanner));
		if (!scanner.take(')')) failAtNext(scanner, '`)`');
		branches.push({ patterns, body: scanner.nested(() => scanner.context.parseList(scanner)) });
		checkOperator(scanner);
		if (scanner.take(';;')) continue;
		expectKeyword(scanner, 'esac');
		break;
	}
	return { type: 'case', word, branches };
}
