import { parseConstruct } from './compound.ts';
import { checkKeyword, checkOperator } from './foreign-syntax.ts';
import { expandAliases, failAtNext, KEYWORDS, peekWord, takeKeyword } from './keywords.ts';
import { readRedirection, skipLineBreaks, takeLineBreak } from './redirections.ts';
import type { Scanner } from './scanner.ts';
import { parseSimpleCommand } from './simple-command.ts';
import { bareText, type Command, type List, type Pipeline, type Redirection, type Statement } from './tree.ts';

const CLOSING_KEYWORDS = new Set(['}', 'then', 'elif', 'else', 'fi', 'do', 'done', 'esac']);

/** Parses statements, up to whatever closes them. */
export function parseList(scanner: Scanner): List {
	const list: Statement[] = [];
	for (;;) {
		skipEmptyLines(scanner);
		if (isAtClosing(scanner)) return list;
		const [statement, isSeparated] = parseStatement(scanner);
		list.push(statement);
		if (!isSeparated && scanner.peek() !== '\n') return list;
	}
}

/** Parses the statements of the next line that has any. There are none at the end of the script. */
export function parseLine(scanner: Scanner): List {
	const list: Statement[] = [];
	skipEmptyLines(scanner);
	while (!takeLineBreak(scanner) && scanner.peek() !== '') {
		const [statement, isSeparated] = parseStatement(scanner);
		list.push(statement);
		if (!isSeparated && !'\n'.includes(scanner.peek())) failAtNext(scanner);
		expandAliases(scanner);
	}
	return list;
}

function skipEmptyLines(scanner: Scanner): void {
	do expandAliases(scanner);
	while (takeLineBreak(scanner));
}

const isAtClosing = (scanner: Scanner): boolean =>
	')'.includes(scanner.peek()) || scanner.sees(';;') || scanner.sees(';&') || CLOSING_KEYWORDS.has(peekWord(scanner));

/** A statement, and whether `;` or `&` followed it. */
function parseStatement(scanner: Scanner): [Statement, boolean] {
	const pipelines = [parsePipeline(scanner, undefined)];
	for (;;) {
		const operator = (['&&', '||'] as const).find((each) => scanner.take(each));
		if (!operator) break;
		skipEmptyLines(scanner);
		pipelines.push(parsePipeline(scanner, operator));
	}
	const isBackground = scanner.take('&');
	return [{ pipelines, isBackground }, isBackground || (!scanner.sees(';;') && scanner.take(';'))];
}

function parsePipeline(scanner: Scanner, after: Pipeline['after']): Pipeline {
	const start = scanner.offset;
	const line = scanner.lineAt(start);
	let isNegated = false;
	while (takeKeyword(scanner, '!')) {
		isNegated = !isNegated;
	}
	const commands: Command[] = [];
	for (;;) {
		commands.push(parseCommand(scanner));
		scanner.skipBlanks();
		checkOperator(scanner);
		if (scanner.sees('||') || !scanner.take('|')) break;
		skipLineBreaks(scanner);
	}
	return { after, isNegated, commands, line, text: scanner.source.slice(start, scanner.offset).trim() };
}

function parseCommand(scanner: Scanner): Command {
	expandAliases(scanner);
	const keyword = peekWord(scanner);
	const start = scanner.offset;
	const line = scanner.lineAt(start);
	checkKeyword(scanner, keyword);
	checkOperator(scanner);
	const construct = parseConstruct(scanner, keyword);
	if (construct) {
		const redirections = readRedirections(scanner);
		return { ...construct, redirections, line, text: scanner.source.slice(start, scanner.offset).trim() };
	}
	if (KEYWORDS.has(keyword)) failAtNext(scanner);
	const command = parseSimpleCommand(scanner);
	if (scanner.peek() !== '(') return command;

	const name = command.words.length === 1 ? bareText(command.words[0] ?? []) : undefined;
	if (name === undefined || name !== command.text || name.includes('/')) failAtNext(scanner);
	scanner.take('(');
	scanner.skipBlanks();
	if (!scanner.take(')')) failAtNext(scanner, '`)`');
	skipLineBreaks(scanner);
	scanner.context.functions.add(name);
	return { type: 'function', name, body: scanner.nested(() => parseCommand(scanner)) };
}

function readRedirections(scanner: Scanner): Redirection[] {
	const redirections: Redirection[] = [];
	for (;;) {
		scanner.skipBlanks();
		const redirection = readRedirection(scanner);
		if (!redirection) return redirections;
		redirections.push(redirection);
	}
}
