import type { Options, Subprocess } from 'polyspawn';
import { concatenate, createRedactor, escapeControls } from '../core.ts';
import { host } from '../system/host.ts';
import { findJsonFault } from './json.ts';
import type { Shortcuts } from './types.ts';

const BINARY_ENCODING = /^(buffer|hex|base64|base64url|latin1|ascii)$/;
/** How much of a bad line is shown on each side of the fault. */
const EXCERPT_LENGTH = 40;

/** `text()`, `json()`, `lines()` and `bytes()`, for a script that is run with these options. */
export function createShortcuts(subprocess: Subprocess, options: Options): Shortcuts {
	const isBinary = BINARY_ENCODING.test(options.encoding ?? '');
	const collect = async <Item>(binary: boolean): Promise<Item[]> => {
		const items: Item[] = [];
		for await (const item of subprocess.iterable({ binary })) items.push(item as Item);
		return items;
	};
	const bytes = async (): Promise<Uint8Array> => concatenate(await collect(true));
	const text = async (): Promise<string> => {
		const isCaptured = !isBinary && options.buffer === undefined && options.lines === undefined;
		const stdout = isCaptured ? (await subprocess).stdout : undefined;
		if (typeof stdout === 'string') return stdout;
		const whole = isBinary ? host.decode(await bytes(), 'utf8') : await joinLines(subprocess);
		return options.stripFinalNewline === false ? whole : whole.replace(/\r?\n$/, '');
	};
	const lines = async (): Promise<string[]> =>
		isBinary
			? (host.decode(await bytes(), 'utf8').match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) => line.replace(/\r?\n$/, ''))
			: collect(false);

	async function json<Parsed>(): Promise<Parsed> {
		const source = (await text()).replace(/^\ufeff/, '');
		try {
			return JSON.parse(source);
		} catch {
			throw new SyntaxError(describeFault(source, (await subprocess).escapedCommand, createRedactor(options.redact)));
		}
	}
	return { text, json, lines, bytes };
}

async function joinLines(subprocess: Subprocess): Promise<string> {
	let whole = '';
	for await (const line of subprocess.iterable({ preserveNewlines: true })) whole += line;
	return whole;
}

function describeFault(source: string, command: string, redact: (text: string) => string): string {
	if (source.trim() === '') return `Command printed nothing, where JSON was expected: ${command}`;
	const offset = findJsonFault(source);
	const before = source.slice(0, offset).split('\n');
	const column = (before.at(-1) as string).length;
	// Masked before it is cut, since a cut could split a secret.
	const line = redact(source.split('\n', before.length).at(-1) as string);
	const excerpt = line.slice(Math.max(Math.min(column, line.length) - EXCERPT_LENGTH, 0)).slice(0, 2 * EXCERPT_LENGTH);
	return `Command's output is not JSON, at line ${before.length}, column ${column + 1}: ${command}\n\n${escapeControls(excerpt)}`;
}
