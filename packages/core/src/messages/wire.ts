import type { Host } from '../backend/host.ts';
import type { Settings } from '../command/settings.ts';
import { describe, isObject } from '../system/shapes.ts';
import { decode } from './decode.ts';
import { encode, isJson, MAX_DEPTH, tooDeep } from './encode.ts';

// The format is stored data: `docs/message-format.md` is its specification.

/** The key that marks an envelope. Its value is the format's version. */
const MARK = '$polyspawn';
const VERSION = 1;

/** The longest line, in bytes. */
export const MAX_LINE_BYTES = 64 * 1024 * 1024;

/** Some runtimes' own JSON readers and writers run out of stack not much deeper than this. */
const PORTABLE_DEPTH = 32;
/** How `JSON.stringify` spells half of a surrogate pair, which ends a Deno child that reads it. */
const LONE_SURROGATE = /(?<!\\)(?:\\\\)*\\ud[89a-f]/;

/** Tells a child that uses this library that its parent asked for plain JSON. */
export const SERIALIZATION_VARIABLE = 'POLYSPAWN_SERIALIZATION';

/** What one line says. */
export type Packet =
	/** With an `id`, the sender wants to hear whether it was received. */
	| { readonly type: 'message'; readonly value: unknown; readonly id?: number | undefined }
	| { readonly type: 'receipt'; readonly id: number; readonly received: boolean }
	| { readonly type: 'cancel'; readonly value: unknown };

/** The variables that tell a child where its channel is. */
export const channelVariables = (
	descriptor: number,
	serialization: Settings['serialization'],
): Record<string, string | undefined> => ({
	NODE_CHANNEL_FD: String(descriptor),
	NODE_CHANNEL_SERIALIZATION_MODE: 'json',
	// Under `node --watch`, it makes any Node with a channel report each file that it loads.
	WATCH_REPORT_DEPENDENCIES: undefined,
	[SERIALIZATION_VARIABLE]: serialization === 'json' ? 'json' : undefined,
});

/** Whether a plain value would be taken for an envelope, or swallowed by the runtime as one of its own messages. */
const isReserved = (value: unknown): boolean =>
	isObject(value) && (Object.hasOwn(value, MARK) || (typeof value.cmd === 'string' && value.cmd.startsWith('NODE_')));

/** One packet as a line of JSON, without its newline. Throws for a value that cannot be sent. */
export function pack(packet: Packet, serialization: Settings['serialization'], host: Host): string {
	if (packet.type === 'receipt') return JSON.stringify({ [MARK]: VERSION, ...packet });
	const value = serialization === 'json' ? throughJson(packet.value) : packet.value;
	const isPlain = packet.type === 'message' && packet.id === undefined && !isReserved(value) && isJson(value);
	const bare = isPlain ? stringify(value) : '';
	const isBare = isPlain && (serialization === 'json' || isPortable(value, bare));
	const line = isBare ? bare : wrap(packet, encode(value, host));
	if (line.length * 3 > MAX_LINE_BYTES && host.encode(line).length > MAX_LINE_BYTES) throw tooLarge();
	return line;
}

/** The text of a value that JSON carries whole. Its outer levels are written here when it is too deep to leave to the runtime. */
function stringify(json: unknown): string {
	// An older Deno's reader fails on a whole number that 64 bits cannot hold, unless it has an exponent.
	if (typeof json === 'number' && (json >= 2 ** 64 || json <= -(2 ** 63))) return json.toExponential();
	const text = isDeeper(json, PORTABLE_DEPTH) ? undefined : JSON.stringify(json);
	if (text !== undefined && !(isObject(json) && /[:,[]-?\d{19}/.test(text))) return text;
	if (Array.isArray(json)) return `[${json.map((item) => stringify(item)).join()}]`;
	const members = Object.entries(json as object).map(([key, item]) => `${JSON.stringify(key)}:${stringify(item)}`);
	return `{${members.join()}}`;
}

const isPortable = (json: unknown, text: string): boolean =>
	!isDeeper(json, PORTABLE_DEPTH) && !(text.includes('\\ud') && LONE_SURROGATE.test(text));

/** An envelope. Content that some runtime could not parse goes in as text, which is parsed here instead. */
function wrap(packet: Packet, encoded: unknown): string {
	const text = stringify(encoded);
	const head = JSON.stringify({ [MARK]: VERSION, ...packet, value: undefined }).slice(0, -1);
	return isPortable(encoded, text) ? `${head},"value":${text}}` : `${head},"text":${JSON.stringify(text)}}`;
}

/** The error for a line above the limit. */
export const tooLarge = (): RangeError => new RangeError(`The message is larger than ${MAX_LINE_BYTES} bytes.`);

function throughJson(value: unknown): unknown {
	const json = JSON.stringify(value);
	if (json === undefined)
		throw new TypeError(`With \`serialization: "json"\`, a message cannot be ${describe(value)}.`);
	return JSON.parse(json);
}

/** What a parsed line says. Throws for an envelope that is malformed or of a later version. */
export function unpack(json: unknown): Packet {
	if (
		!isObject(json) ||
		!Object.hasOwn(json, MARK) ||
		typeof json[MARK] !== 'number' ||
		typeof json.type !== 'string'
	) {
		if (isDeeper(json, MAX_DEPTH)) throw tooDeep();
		return { type: 'message', value: json };
	}
	const { [MARK]: version, type, id, received, text } = json;
	if (version !== VERSION)
		throw new TypeError(`The message is in version ${version} of the format, and only ${VERSION} is known here.`);
	if (type === 'receipt' && typeof id === 'number') return { type, id, received: received === true };
	const value = typeof text === 'string' ? JSON.parse(text) : json.value;
	if (type === 'cancel') return { type, value: decode(value) };
	if (type === 'message') return { type, value: decode(value), id: typeof id === 'number' ? id : undefined };
	throw new TypeError(`The message has an envelope of an unknown type, ${describe(type)}.`);
}

function isDeeper(json: unknown, levels: number): boolean {
	return isObject(json) && (levels === 0 || Object.values(json).some((item) => isDeeper(item, levels - 1)));
}
