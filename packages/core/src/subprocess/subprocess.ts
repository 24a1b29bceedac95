import { requireCapability, UnsupportedError } from '../backend/unsupported.ts';
import type { Call } from '../call/call.ts';
import { BOOLEAN, readOptions } from '../call/rules.ts';
import { prepareCommand } from '../command/command.ts';
import { readSignal } from '../command/signal-option.ts';
import { isSize } from '../command/validate.ts';
import { Execution } from '../execution/execution.ts';
import type { Limit } from '../queue/limit.ts';
import { gateMembers } from '../secrets/refusals.ts';
import { ignore } from '../system/promises.ts';
import { invalid, isError, isObject } from '../system/shapes.ts';
import { Conversation } from './conversation.ts';
import { createSplitter, OutputIterator, READ_RULES, type ReadOptions } from './iterate.ts';
import { defineAll, defineStreams } from './lazy-members.ts';
import { messageMembers } from './messaging.ts';
import { createPipeMethod } from './pipeline.ts';
import { selectOutput } from './select.ts';
import { bindStage, createStage, type Stage, takeOver } from './stage.ts';
import { type Converter, convert } from './streams.ts';
import { iterateText } from './text.ts';
import { readWhole } from './whole.ts';

/** Checks a call, starts it or queues it, and returns the promise that is also the subprocess. */
export function startSubprocess(call: Call, limits: readonly Limit[]): object {
	const execution = new Execution(prepareCommand(call), limits);
	execution.begin();
	// A backend may only find out as it spawns, as when an optional package is missing.
	const refusal = execution.startFailure?.cause;
	if (refusal instanceof UnsupportedError) throw refusal;

	const stage = createStage(execution);
	const subprocess = Object.assign(exposeStage(stage), gateMembers(controlMembers(stage), execution.command.secrets));
	defineStreams(subprocess);
	return subprocess;
}

/** The promise of a stage, with the members that read from it. A pipeline has only these. */
function exposeStage(stage: Stage): object {
	const { execution, promise, unpiped } = stage;
	const done = (): Promise<unknown> => takeOver(promise);
	const stoppable = (iterator: OutputIterator): OutputIterator => {
		done();
		unpiped?.catch(() => iterator.leave());
		return iterator;
	};
	let conversation: Conversation | undefined;
	const iterable = (given?: unknown): OutputIterator => {
		const options = readOptions<ReadOptions & { killOnBreak?: boolean }>(
			given,
			{ ...READ_RULES, killOnBreak: BOOLEAN },
			'iterable',
		);
		const output = selectOutput(execution, options.from);
		const iterator = new OutputIterator(output, (outlet) => createSplitter(execution, outlet, options), done);
		if (options.killOnBreak) iterator.onBreak = () => execution.dismiss();
		return stoppable(iterator);
	};

	const members = {
		pipe: createPipeMethod(stage, exposeStage),
		iterable,
		[Symbol.asyncIterator]: () => iterable(),
		output: () => stoppable(iterateText(execution, done)),
		waitFor(pattern: unknown, options?: unknown) {
			conversation ??= new Conversation(execution);
			return conversation.waitFor(pattern, options, done);
		},
		text: () => readWhole(stage, 'text'),
		json: () => readWhole(stage, 'json'),
		lines: () => readWhole(stage, 'lines'),
		bytes: () => readWhole(stage, 'bytes'),
		readable: converter(stage, 'readable'),
		readableStream: converter(stage, 'readableStream'),
	};
	const { secrets } = execution.command;
	const exposed = Object.assign(promise, gateMembers(members, secrets), gateMembers(messageMembers(stage), secrets));
	bindStage(stage);
	defineAll(stage);
	return exposed;
}

const converter =
	({ execution, promise, unpiped }: Stage, method: Converter) =>
	(options?: unknown): object =>
		convert(execution, method, options, () => takeOver(promise), unpiped);

/** The members that write to the child or act on it. */
function controlMembers(stage: Stage): object {
	const { execution, promise } = stage;
	const { settings, backend } = execution.command;
	return {
		writable: converter(stage, 'writable'),
		writableStream: converter(stage, 'writableStream'),
		duplex: converter(stage, 'duplex'),
		transformStream: converter(stage, 'transformStream'),
		kill(first?: unknown, second?: unknown): boolean {
			const [signal = settings.killSignal, error] = isError(first) ? [undefined, first] : [first, second];
			if (isObject(second) && 'forceKillAfterTimeout' in second) {
				throw new TypeError(
					'`kill()` takes no `forceKillAfterTimeout`. Use the `forceKillAfterDelay` option of the command.',
				);
			}
			if (second !== undefined && !isError(second))
				throw invalid('The second argument of `kill()`', 'an Error', second);
			if (typeof signal !== 'string' && !Number.isInteger(signal)) {
				throw invalid('The first argument of `kill()`', 'an error instance or a signal name string/integer', signal);
			}
			const number = signal === 0 ? 0 : readSignal(signal, backend.host, "`subprocess.kill()`'s argument");
			return error === undefined ? execution.kill(number) : execution.kill(number, error);
		},
		unref(): void {
			requireCapability(backend, 'unref', 'subprocess.unref()');
			const tie = settings.terminal ? 'terminal' : settings.forwardSignals && 'forwardSignals';
			if (tie)
				throw new TypeError(`subprocess.unref() cannot be used with \`${tie}\`, which needs this process to stay.`);
			execution.run.unref();
		},
		cancel(): never {
			throw new TypeError('There is no `subprocess.cancel()`. Use the `cancelSignal` option, or `subprocess.kill()`.');
		},
		resize(columns: unknown, rows: unknown): void {
			if (!settings.terminal) throw new TypeError('subprocess.resize() can only be used with the `terminal` option.');
			for (const size of [columns, rows])
				if (!isSize(size)) throw invalid('A size given to `resize()`', 'a positive integer', size);
			execution.terminal = { columns: columns as number, rows: rows as number };
			if (!execution.run.ending.status) execution.handle?.resize?.(columns as number, rows as number);
		},
		// Compilers fall back on this key where the runtime has no `Symbol.asyncDispose`.
		async [(Symbol as { asyncDispose?: symbol }).asyncDispose ?? Symbol.for('Symbol.asyncDispose')](): Promise<void> {
			execution.stop();
			await promise.catch(ignore);
		},
	};
}
