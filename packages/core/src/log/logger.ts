import type { Host } from '../backend/host.ts';
import { valueFor } from '../call/per-descriptor.ts';
import type { Command } from '../command/command.ts';
import type { Settled } from '../result/outcome.ts';
import type { DescriptorPlan, StdioPlan } from '../stdio/plan.ts';
import { readVariable } from '../system/permission.ts';
import { displayValue, escapeLines, stripSequences } from '../text/display.ts';
import { createDecoder, isBinary } from '../text/encoding.ts';
import { LineSplitter } from '../text/lines.ts';
import { formatDuration, formatLine, type LogEvent } from './format.ts';

type Level = 'none' | 'short' | 'full' | ((line: string, event: LogEvent) => unknown);

/** Logs one descriptor's output, a line at a time. */
export interface OutputLog {
	write(chunk: unknown): void;
	end(): void;
}

let commands = 0;
const defaultLevels = new WeakMap<Host, Level>();

function defaultLevel(host: Host): Level {
	let level = defaultLevels.get(host);
	if (!level) {
		level = /(^|,)\s*(polyspawn|execa|\*)\s*(,|$)/i.test(readVariable(host, 'NODE_DEBUG') ?? '') ? 'full' : 'none';
		defaultLevels.set(host, level);
	}
	return level;
}

/** The logger of a command, or `undefined` when it logs nothing. */
export function createLogger(command: Command, { descriptors }: StdioPlan): Logger | undefined {
	const { verbose } = command.call.options;
	const fallback = defaultLevel(command.backend.host);
	if ((verbose ?? fallback) === 'none') return undefined;
	const levelOf = (descriptor: number | 'ipc'): Level =>
		(valueFor(verbose, descriptor) as Level | undefined) ?? fallback;
	const levels = [...descriptors.slice(1).map(({ descriptor }) => descriptor), 'ipc' as const].map(levelOf);
	const general = levels.find((level) => typeof level === 'function') ?? levels.find((level) => level !== 'none');
	return general && new Logger(command, general, levelOf);
}

/** Prints what the `verbose` option asks for. Each line carries the command's number, so that many can run at once. */
export class Logger {
	readonly #command: Command;
	readonly #general: Level;
	readonly #levelOf: (descriptor: number | 'ipc') => Level;
	readonly #id = String(commands++);

	constructor(command: Command, general: Level, levelOf: (descriptor: number | 'ipc') => Level) {
		this.#command = command;
		this.#general = general;
		this.#levelOf = levelOf;
	}

	start(): void {
		this.#log(this.#general, 'command', this.#command.escapedText);
	}

	/** The log of an output, unless it is binary or already goes somewhere else. */
	output({ descriptor, endpoints, encoding, objectMode }: DescriptorPlan): OutputLog | undefined {
		const level = this.#levelOf(descriptor);
		if (!isFull(level) || descriptor > 2 || endpoints.length > 0 || isBinary(encoding)) return undefined;
		const { host } = this.#command.backend;
		const logEach = (items: readonly unknown[]): void => {
			for (const item of items) this.#log(level, 'output', displayValue(item, host));
		};
		if (objectMode) return { write: (item) => logEach([item]), end() {} };
		const decoder = createDecoder(encoding, host);
		const splitter = new LineSplitter(undefined, false);
		return {
			write: (chunk) => logEach(splitter.write(decoder.write(chunk as Uint8Array))),
			end: () => logEach(splitter.end(decoder.end())),
		};
	}

	message(message: unknown): void {
		const level = this.#levelOf('ipc');
		if (isFull(level)) this.#log(level, 'ipc', displayValue(message, this.#command.backend.host));
	}

	finish(settled: Settled): void {
		const result = settled as Settled & { readonly shortMessage: string; readonly durationMs: number };
		if (result.failed) this.#log(this.#general, 'error', result.shortMessage, result);
		this.#log(this.#general, 'duration', `(done in ${formatDuration(result.durationMs)})`, result);
	}

	#log(level: Level, type: LogEvent['type'], text: string, result?: Settled): void {
		const { call, backend, redact, escapedText, settings } = this.#command;
		const shared = { type, escapedCommand: escapedText, commandId: this.#id, timestamp: new Date() };
		let printed = '';
		for (const message of escapeLines(redact(stripSequences(redact(text))).replaceAll('\t', '  ')).split('\n')) {
			const event = { ...shared, piped: call.isPiped === true, result, options: { ...call.options }, message };
			const line = formatLine(event, settings.reject, backend.host);
			const chosen = typeof level === 'function' ? level(line, event) : line;
			if (typeof chosen === 'string') printed += chosen.endsWith('\n') ? chosen : `${chosen}\n`;
		}
		// One blocking write keeps these lines whole, and in order with what a child writes to the same stderr.
		if (printed !== '') backend.host.files.write(2, backend.host.encode(printed));
	}
}

const isFull = (level: Level): boolean => level === 'full' || typeof level === 'function';
