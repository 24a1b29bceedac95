import type { Host } from '../backend/host.ts';
import { valueFor } from '../call/per-descriptor.ts';
import type { Command } from '../command/command.ts';
import type { Settled } from '../result/outcome.ts';
import { maskValue } from '../secrets/values.ts';
import type { DescriptorPlan, StdioPlan } from '../stdio/plan.ts';
import { readVariable } from '../system/permission.ts';
import type { Fields } from '../system/shapes.ts';
import { displayValue, escapeLines } from '../text/display.ts';
import { formatDuration } from '../text/duration.ts';
import { createDecoder, isBinary } from '../text/encoding.ts';
import { LineSplitter } from '../text/lines.ts';
import { formatLine, type LogEvent } from './format.ts';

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
	readonly #maskedOptions: () => Fields;
	readonly #id = String(commands++);

	constructor(command: Command, general: Level, levelOf: (descriptor: number | 'ipc') => Level) {
		this.#command = command;
		this.#general = general;
		this.#levelOf = levelOf;
		const { call, secrets } = command;
		this.#maskedOptions = secrets.remember(() => maskValue(call.options, secrets) as Fields);
	}

	start(): void {
		this.#log(this.#general, 'command', this.#command.show().escapedCommand);
	}

	/** The log of an output, unless it is binary or already goes somewhere else. */
	output({ descriptor, endpoints, encoding, delimiter, objectMode }: DescriptorPlan): OutputLog | undefined {
		const level = this.#levelOf(descriptor);
		if (!isFull(level) || descriptor > 2 || endpoints.length > 0 || isBinary(encoding)) return undefined;
		const { host } = this.#command.backend;
		const logEach = (items: readonly unknown[]): void => {
			for (const item of items) this.#log(level, 'output', item);
		};
		if (objectMode) return { write: (item) => logEach([item]), end() {} };
		const decoder = createDecoder(encoding, host);
		const splitter = new LineSplitter(delimiter, false);
		return {
			write: (chunk) => logEach(splitter.write(decoder.write(chunk as Uint8Array))),
			end: () => logEach(splitter.end(decoder.end())),
		};
	}

	message(message: unknown): void {
		const level = this.#levelOf('ipc');
		if (isFull(level)) this.#log(level, 'ipc', message);
	}

	finish(settled: Settled): void {
		const result = settled as Settled & { readonly shortMessage: string; readonly durationMs: number };
		if (result.failed) this.#log(this.#general, 'error', result.shortMessage, result);
		this.#log(this.#general, 'duration', `(done in ${formatDuration(result.durationMs)})`, result);
	}

	#log(level: Level, type: LogEvent['type'], value: unknown, result?: Settled): void {
		const { call, backend, secrets, settings } = this.#command;
		const { host } = backend;
		const text = secrets.plain(displayValue(maskValue(value, secrets), host));
		const shared = { type, commandId: this.#id, timestamp: new Date(), piped: call.isPiped === true, result };
		const event = typeof level === 'function' ? { ...shared, ...this.#details(result) } : shared;
		let printed = '';
		for (const message of escapeLines(text.replaceAll('\t', '  ')).split('\n')) {
			const line = formatLine({ ...event, message }, settings.reject, host);
			const chosen = typeof level === 'function' ? level(line, { ...event, message }) : line;
			if (typeof chosen === 'string') printed += secrets.mask(chosen.endsWith('\n') ? chosen : `${chosen}\n`);
		}
		try {
			// One blocking write keeps these lines whole, and in order with what a child writes to the same stderr.
			if (printed !== '') host.files.write(2, host.encode(printed));
		} catch {
			// Nobody is reading the log any more, which is no fault of the run's.
		}
	}

	/** What only a `verbose` function is given. It may well print all of it. */
	#details(result: Settled | undefined): Pick<LogEvent, 'result'> & Fields {
		const { secrets, show } = this.#command;
		return {
			escapedCommand: show().escapedCommand,
			options: { ...this.#maskedOptions() },
			result: maskValue(result, secrets) as Settled | undefined,
		};
	}
}

const isFull = (level: Level): boolean => level === 'full' || typeof level === 'function';
