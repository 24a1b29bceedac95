import type { Host } from '../backend/host.ts';
import { escapeControls } from './controls.ts';

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it is for
const TERMINAL_SEQUENCE = /(?:\u001b\[|\u009b)[0-?]*[ -/]*[@-~]|\u001b\][^\u0007\u001b\n]*(?:\u0007|\u001b\\)/g;

const MOST_VALUES = 100_000;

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
		return host.inspect?.(value) ?? toShortJson(value) ?? String(value);
	} catch {
		return Object.prototype.toString.call(value);
	}
}

/** Throws on a huge value. JSON repeats an object wherever it is shared, so a small one can be huge too. */
function toShortJson(value: unknown): string | undefined {
	let room = MOST_VALUES;
	return JSON.stringify(value, (_name, member: unknown) => {
		if (room-- === 0) throw new RangeError('Too many values');
		return member;
	});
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
