import { checkOperator } from './foreign-syntax.ts';
import { MARK } from './placeholders.ts';
import type { PendingDocument, Scanner } from './scanner.ts';
import { bareText, type Redirection, type Word } from './tree.ts';
import { quotedParts, readDocument, readValue, readWord, WORD_END } from './words.ts';

const OPERATORS = ['<<-', '<<', '<&', '<>', '<', '>>', '>&', '>|', '>'] as const;

/** Reads a redirection, if one comes next. */
export function readRedirection(scanner: Scanner): Redirection | undefined {
	const start = scanner.offset;
	const digits = scanner.takeWhile(/\d/);
	if (!/[<>]/.test(scanner.peek())) {
		scanner.offset = start;
		return undefined;
	}
	checkOperator(scanner);
	if (digits.length > 1) scanner.refuse('a descriptor above 9', start);
	const operator = OPERATORS.find((each) => scanner.take(each)) as (typeof OPERATORS)[number];
	const descriptor = digits === '' ? Number(operator.startsWith('>')) : Number(digits);
	scanner.skipBlanks();
	checkOperator(scanner);
	if (WORD_END.includes(scanner.peek())) scanner.fail(`a word has to follow \`${operator}\``, start);
	if (operator === '<<' || operator === '<<-') return openDocument(scanner, descriptor, operator === '<<-');
	const target = (operator === '<' && readInput(scanner)) || readWord(scanner);
	if (operator.endsWith('&') && !/^(\d|-)$/.test(bareText(target) ?? '-')) {
		scanner.refuse(`\`${operator}\` before anything but a digit or \`-\``, start, '`> file 2>&1`');
	}
	return { descriptor, operator, target };
}

/** Reads a value that is a whole word, and so may be bytes or a stream. */
function readInput(scanner: Scanner): Word | undefined {
	if (scanner.peek() !== MARK) return undefined;
	const start = scanner.offset;
	const part = readValue(scanner, true);
	if (WORD_END.includes(scanner.peek())) return [part];
	scanner.offset = start;
	return undefined;
}

function openDocument(scanner: Scanner, descriptor: number, stripsTabs: boolean): Redirection {
	const start = scanner.offset;
	readWord(scanner);
	const typed = scanner.source.slice(start, scanner.offset).replaceAll('\\\n', '');
	if (typed.includes(MARK)) scanner.fail('a value cannot be the delimiter of a here-document', start);
	const delimiter = typed.replace(/\\(.)|'([^']*)'|"((?:[^"\\]|\\.)*)"/gs, (_, escaped, single, double) =>
		double === undefined ? (escaped ?? single) : double.replace(/\\([$`"\\])/g, '$1'),
	);
	const redirection: Redirection = { descriptor, operator: '<<', target: [] };
	scanner.documents.push({ redirection, delimiter, isQuoted: delimiter !== typed, stripsTabs });
	return redirection;
}

/** Takes a line break, if one comes next, and the bodies of the here-documents that start after it. */
export function takeLineBreak(scanner: Scanner): boolean {
	scanner.skipBlanks();
	if (!scanner.take('\n')) return false;
	for (const document of scanner.documents.splice(0)) {
		const start = scanner.offset;
		const body = readBody(scanner, document);
		document.redirection.target = document.isQuoted
			? quotedParts(body, scanner)
			: readDocument(scanner.excerpt(body, start));
	}
	return true;
}

/** Takes any number of line breaks, and the blanks after them. */
export function skipLineBreaks(scanner: Scanner): void {
	while (takeLineBreak(scanner));
}

function readBody(scanner: Scanner, { delimiter, isQuoted, stripsTabs }: PendingDocument): string {
	const { source } = scanner;
	let body = '';
	let isContinued = false;
	let nearMiss: number | undefined;
	while (scanner.offset < source.length) {
		const end = source.indexOf('\n', scanner.offset) + 1 || source.length;
		const typed = source.slice(scanner.offset, end);
		const line: string = stripsTabs && !isContinued ? typed.replace(/^\t+/, '') : typed;
		if (delimiter !== '' && line.trim() === delimiter) nearMiss ??= scanner.offset;
		scanner.offset = end;
		if (!isContinued && (line === delimiter || line === `${delimiter}\n`)) return body;
		body += line;
		isContinued = !isQuoted && line.replaceAll('\\\\', '').endsWith('\\\n');
	}
	// Other shells would take the rest of the script for text, and succeed. In a template, indenting the end is easy to do.
	if (nearMiss !== undefined) {
		scanner.fail('this line does not end its here-document, because of the white space around it', nearMiss);
	}
	return body;
}
