import { expandBraces } from './braces.ts';
import { checkCommand } from './foreign-commands.ts';
import { checkWord } from './foreign-syntax.ts';
import { expandAliases, failAtNext, followsOpenAlias } from './keywords.ts';
import { readRedirection } from './redirections.ts';
import type { Scanner } from './scanner.ts';
import { type Assignment, literalText, type Redirection, type SimpleCommand, toAssignment, type Word } from './tree.ts';
import { readWord, WORD_END } from './words.ts';

/** Reads assignments, words and redirections, up to the next operator. */
export function parseSimpleCommand(scanner: Scanner): SimpleCommand {
	const assignments: Assignment[] = [];
	const redirections: Redirection[] = [];
	const words: Word[] = [];
	const start = scanner.offset;
	const line = scanner.lineAt(start);
	let end = start;
	for (; ; end = scanner.offset) {
		scanner.skipBlanks();
		if (followsOpenAlias(scanner) || (words.length === 0 && end > start)) expandAliases(scanner);
		const redirection = readRedirection(scanner);
		if (redirection) {
			redirections.push(redirection);
			continue;
		}
		if (WORD_END.includes(scanner.peek())) break;
		const wordStart = scanner.offset;
		const word = readWord(scanner);
		checkWord(scanner, word, wordStart, words.length === 0);
		const assignment = words.length === 0 ? toAssignment(word) : undefined;
		if (assignment) assignments.push(assignment);
		else for (const each of expandBraces(word, scanner, wordStart)) words.push(each);
	}
	if (end === start) failAtNext(scanner);
	checkCommand(scanner, words, start);
	const name = words.map(literalText).find((text) => text !== 'command');
	for (const word of name === 'alias' ? words : []) {
		const [, alias, text] = /^([^=]+)=(.*)$/s.exec(literalText(word) ?? '') ?? [];
		if (alias !== undefined) scanner.context.newAliases.set(alias, text as string);
	}
	return { type: 'simple', assignments, words, redirections, line, text: scanner.source.slice(start, end) };
}
