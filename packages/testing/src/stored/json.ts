import {
	createScanner,
	findNodeAtLocation,
	getNodeValue,
	type Node,
	type ParseError,
	parseTree,
	printParseErrorCode,
} from 'jsonc-parser';
import { show } from '../text/show.ts';
import { positionOf, readSource } from './source.ts';
import type { KeyPath } from './validate.ts';

/** A value, and a way to say where a part of it was written. */
export interface Document {
	readonly value: unknown;
	locate(path: KeyPath): string;
}

const SYNTAX_ERRORS: Record<string, string> = {
	InvalidSymbol: 'this is not JSON. Keys and text need straight double quotes',
	InvalidEscapeCharacter: 'invalid escape. Write a backslash as \\\\',
	InvalidCharacter: 'a control character in a string. Write a tab as \\t',
	UnexpectedEndOfString: 'the string is not closed on its line. Write a line break as \\n',
};

/** The parser recurses, and no file of ours needs a tenth of this. */
const MAX_DEPTH = 100;

/** Reads JSON that may have comments and trailing commas. */
export function readJson(file: string, label: string): Document {
	const text = readSource(file, label);
	const at = (offset: number) => `${label}:${positionOf(text, offset)}`;
	if (text.trim() === '') throw new Error(`${label}: the file is empty.`);
	const tooDeep = findTooDeep(text);
	if (tooDeep !== undefined) throw new Error(`${at(tooDeep)}: this is nested more than ${MAX_DEPTH} levels deep.`);

	const errors: ParseError[] = [];
	const root = parseTree(text, errors, { allowTrailingComma: true }) as Node;
	if (errors[0] !== undefined) throw new Error(`${at(errors[0].offset)}: ${describe(errors[0])}.`);
	const repeated = findRepeatedKey(root);
	if (repeated !== undefined) {
		throw new Error(`${at(repeated.offset)}: ${show(repeated.value)} is given twice, so the first would be ignored.`);
	}

	const locate = (path: KeyPath) => {
		const node = findNodeAtLocation(root, [...path]) ?? root;
		return at(node.parent?.type === 'property' ? node.parent.offset : node.offset);
	};
	return { value: getNodeValue(root), locate };
}

function describe({ error }: ParseError): string {
	const name = printParseErrorCode(error);
	return SYNTAX_ERRORS[name] ?? name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
}

function findTooDeep(text: string): number | undefined {
	const scanner = createScanner(text, true);
	for (let depth = 0; scanner.getPosition() < text.length; ) {
		scanner.scan();
		const mark = text.charAt(scanner.getTokenOffset());
		depth += Number(mark === '[' || mark === '{') - Number(depth > 0 && (mark === ']' || mark === '}'));
		if (depth > MAX_DEPTH) return scanner.getTokenOffset();
	}
	return undefined;
}

function findRepeatedKey({ type, children = [] }: Node): Node | undefined {
	const keys = type === 'object' ? children.map((property) => property.children?.[0] as Node) : [];
	const seen = new Set<string>();
	return keys.find(({ value }) => seen.has(value) || !seen.add(value)) ?? children.map(findRepeatedKey).find(Boolean);
}
