import { escapeControls } from '../core.ts';
import { objectToVersion, VERSION } from '../stored/version.ts';
import { show } from '../text/show.ts';

/** What a command came to. */
export interface Snapshot {
	/** `exit code 0`, or `killed by SIGTERM`. */
	readonly end: string;
	readonly stdout: string;
	readonly stderr: string;
}

const HEADER = /^polyspawn snapshot (\d+)$/;
const END = /^(?:exit code -?\d+|killed by \S*)$/;
const NO_NEWLINE = '\\ no final newline';
const STREAMS = ['stdout', 'stderr'] as const;

/** Nothing in it is lost when an editor trims lines, changes line ends or converts tabs. */
export function formatSnapshot(snapshot: Snapshot): string {
	const sections = STREAMS.flatMap((name) => ['', `${name}:`, ...formatOutput(snapshot[name])]);
	return `${[`polyspawn snapshot ${VERSION}`, snapshot.end, ...sections].join('\n')}\n`;
}

function formatOutput(text: string): string[] {
	const lines = text.split('\n');
	const last = lines.pop() as string;
	return [...lines.map(formatLine), ...(last === '' ? [] : [formatLine(last), NO_NEWLINE])];
}

/** A line with anything invisible in it is a JSON string. So is one with a separate accent, which an editor may join. */
function formatLine(line: string): string {
	const isComposed = line === line.normalize();
	const isPlain = (text: string) => isComposed && escapeControls(text) === text;
	if (isPlain(line) && !line.endsWith(' ')) return `| ${line}`.trimEnd();
	const spell = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return JSON.stringify(line).replace(/[^ -~]/gu, (character) =>
		isPlain(character) ? character : character.split('').map(spell).join(''),
	);
}

/** Throws unless the text is that of a snapshot which this release may read or replace. */
export function checkHeader(text: string, label: string): void {
	const version = HEADER.exec(linesOf(text)[0]?.[1] ?? '')?.[1];
	if (version === undefined)
		throw new Error(`${label}:1: this is no snapshot, which starts with "polyspawn snapshot ${VERSION}".`);
	const objection = objectToVersion(Number(version));
	if (objection) throw new Error(`${label}:1: ${objection}`);
}

export function parseSnapshot(text: string, label: string): Snapshot {
	checkHeader(text, label);
	const parts: { -readonly [Key in keyof Snapshot]?: string } = {};
	let stream: (typeof STREAMS)[number] | undefined;
	for (const [number, line] of linesOf(text).slice(1)) {
		const heading = STREAMS.find((name) => line === `${name}:` && parts[name] === undefined);
		const content = parseLine(line);
		if (heading) [stream, parts[heading]] = [heading, ''];
		else if (END.test(line) && parts.end === undefined) parts.end = line;
		else if (stream && content !== undefined) parts[stream] += `${content}\n`;
		else if (stream && line === NO_NEWLINE) parts[stream] = parts[stream]?.replace(/\n$/, '');
		else throw new Error(`${label}:${number}: cannot read ${show(line)}. A line of output starts with "| ".`);
	}
	const missing = (['end', ...STREAMS] as const).find((key) => parts[key] === undefined);
	if (missing) throw new Error(`${label}: the snapshot has no ${missing === 'end' ? 'exit code' : `"${missing}:"`}.`);
	return parts as Snapshot;
}

/** The lines that are neither blank nor comments, with their numbers. */
function linesOf(text: string): [number, string][] {
	const lines = text.split('\n').map((line, index): [number, string] => [index + 1, contentOf(line)]);
	return lines.filter(([, line]) => line !== '');
}

/** What a line says, whatever an editor has done to it. A comment says nothing. */
export function contentOf(line: string): string {
	const text = line.trim().normalize();
	return text.startsWith('#') ? '' : text;
}

function parseLine(line: string): string | undefined {
	if (line === '|' || line.startsWith('| ')) return line.slice(2);
	try {
		return line.startsWith('"') ? JSON.parse(line) : undefined;
	} catch {
		return undefined;
	}
}
