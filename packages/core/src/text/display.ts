import type { Host } from '../backend/host.ts';

// Built on first use: Unicode properties are slow to compile, and most text needs none.
let invisible: RegExp | undefined;
const NAMED: Readonly<Record<string, string>> = { '\b': '\\b', '\f': '\\f', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The text with each control or invisible character spelled out, so that it cannot drive a terminal. */
export function escapeControls(text: string): string {
	if (!/[^ -~]/.test(text)) return text;
	invisible ??= compileInvisible();
	return text.replace(invisible, (character) => {
		if (character === ' ') return character;
		const hex = (character.codePointAt(0) as number).toString(16);
		return NAMED[character] ?? (hex.length > 4 ? `\\U${hex}` : `\\u${hex.padStart(4, '0')}`);
	});
}

function compileInvisible(): RegExp {
	try {
		// biome-ignore lint/complexity/useRegexLiterals: a literal would stop a runtime without ICU from loading the file
		return new RegExp('[\\p{Separator}\\p{Other}]', 'gu');
	} catch {
		// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it is for
		return /[\s\u0000-\u001f\u007f-\u009f\u00ad]/g;
	}
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it is for
const TERMINAL_SEQUENCE = /(?:\u001b\[|\u009b)[0-?]*[ -/]*[@-~]|\u001b\][^\u0007\u001b\n]*(?:\u0007|\u001b\\)/g;

/** The text without colours and other terminal sequences. */
export const stripSequences = (text: string): string => text.replace(TERMINAL_SEQUENCE, '');

/** Lines that are safe to print: no terminal sequence, and every other control spelled out. */
export const escapeLines = (text: string): string => stripSequences(text).split(/\r?\n/).map(escapeControls).join('\n');

/** One argument as it would be typed. For reading only: running a command uses `quote`. */
export function displayArgument(argument: string, platform: string): string {
	if (/^[\w./-]+$/.test(argument)) return argument;
	const text = escapeControls(argument);
	return platform === 'win32' ? `"${text.replaceAll('"', '""')}"` : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Any value as text. */
export function displayValue(value: unknown, host: Host): string {
	if (typeof value === 'string') return value;
	try {
		return host.inspect?.(value) ?? JSON.stringify(value) ?? String(value);
	} catch {
		return Object.prototype.toString.call(value);
	}
}

/** The head and the tail of a text, in at most `limit` bytes of UTF-8. */
export function abridge(text: string, limit: number): string {
	const kept = text.length > limit ? text.slice(0, limit) + text.slice(-limit) : text;
	// biome-ignore lint/suspicious/noControlCharactersInRegex: the range is ASCII
	const room = /[^\u0000-\u007f]/.test(kept) ? Math.floor(limit / 3) : limit;
	if (text.length <= room) return text;
	const marker = '\n[... cut short ...]\n';
	const half = Math.floor((room - marker.length) / 2);
	const head = text.slice(0, half).replace(/[\ud800-\udbff]$/, '');
	return head + marker + text.slice(-half).replace(/^[\udc00-\udfff]/, '');
}
