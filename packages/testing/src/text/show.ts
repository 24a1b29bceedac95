import { escapeControls } from '../core.ts';

const TAIL_LINES = 20;
const TAIL_CHARACTERS = 2000;
const VALUE_CHARACTERS = 300;
const VALUE_DEPTH = 8;
const MESSAGE_CHARACTERS = 4000;

/** A value on one line, the same on every runtime, with invisible characters spelled out. */
export function show(value: unknown): string {
	return oneLine(spell(value, []));
}

/** A name or a command, fit to print: short, and with every control character spelled out. */
export function oneLine(text: string): string {
	return escapeControls(abridge(text, VALUE_CHARACTERS));
}

/** The text with its lines and tabs, but with nothing else that could drive a terminal. */
export function printable(text: string): string {
	return text.replaceAll('\r\n', '\n').replace(/[^\n\t]+/g, escapeControls);
}

/** The two ends of a long text. A redactor knows the mark, and masks what is left of a secret beside it. */
export function abridge(text: string, limit = MESSAGE_CHARACTERS): string {
	return text.length <= limit ? text : `${text.slice(0, limit / 2)}…${text.slice(-limit / 2)}`;
}

/** The first items of a list, and how many more there are. */
export function capped(items: readonly string[], limit: number): readonly string[] {
	return items.length <= limit ? items : [...items.slice(0, limit), `… ${items.length - limit} more`];
}

function spell(value: unknown, parents: readonly object[]): string {
	if (typeof value === 'string') return JSON.stringify(value);
	if (typeof value === 'function') return String(value).replace(/\s+/g, ' ');
	if (typeof value !== 'object' || value === null || isRegExp(value)) return String(value);
	if (isDate(value)) return `the date ${value.toJSON()}`;
	if (parents.includes(value)) return '[circular]';
	if (parents.length === VALUE_DEPTH) return '…';
	const inner = (item: unknown) => spell(item, [...parents, value]);
	if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
	const entries = Object.entries(value).map(([key, item]) => `${key}: ${inner(item)}`);
	return `{${entries.join(', ')}}`;
}

/** Unlike `instanceof`, this holds in the sandboxes that some test runners use. */
export function isRegExp(value: unknown): value is RegExp {
	return Object.prototype.toString.call(value) === '[object RegExp]';
}

/** The same for a Date. */
export function isDate(value: unknown): value is Date {
	return Object.prototype.toString.call(value) === '[object Date]';
}

/** Whether a value is a promise, of this sandbox or any other. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
	return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** The last lines of some output. */
export function tail(output: string): string {
	const text = output.replace(/\r?\n$/, '');
	const kept = text.slice(-TAIL_CHARACTERS).split('\n').slice(-TAIL_LINES).join('\n');
	return kept.length < text.length ? `…\n${kept}` : kept;
}

/** Moves every line to the right. */
export function indent(text: string, width: number): string {
	return text.replace(/^(?=.)/gm, ' '.repeat(width));
}

/** What a thrown value has to say. */
export function messageOf(error: unknown): string {
	const message = (error as { message?: unknown } | null | undefined)?.message;
	return typeof message === 'string' ? message : String(error);
}
