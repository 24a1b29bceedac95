const TAIL_LINES = 20;
const TAIL_CHARACTERS = 2000;
const VALUE_CHARACTERS = 300;

/** A value on one line, the same on every runtime, with invisible characters spelled out. */
export function show(value: unknown): string {
	const text = spell(value, []);
	if (text.length <= VALUE_CHARACTERS) return text;
	return `${text.slice(0, VALUE_CHARACTERS / 2)} … ${text.slice(-VALUE_CHARACTERS / 2)}`;
}

function spell(value: unknown, parents: readonly object[]): string {
	if (typeof value === 'string') return JSON.stringify(value);
	if (typeof value === 'function') return String(value).replace(/\s+/g, ' ');
	if (typeof value !== 'object' || value === null || isRegExp(value)) return String(value);
	if (parents.includes(value)) return '[circular]';
	const inner = (item: unknown) => spell(item, [...parents, value]);
	if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
	const entries = Object.entries(value).map(([key, item]) => `${key}: ${inner(item)}`);
	return `{${entries.join(', ')}}`;
}

/** Unlike `instanceof`, this holds in the sandboxes that some test runners use. */
export function isRegExp(value: unknown): value is RegExp {
	return Object.prototype.toString.call(value) === '[object RegExp]';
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
