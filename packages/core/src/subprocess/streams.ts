import type { Sink, Source } from '../backend/channel.ts';
import type { Conversion, StreamBridge } from '../backend/stream-bridge.ts';
import { requireCapability } from '../backend/unsupported.ts';
import { CHECKED_LATER, readOptions } from '../call/rules.ts';
import type { Execution } from '../execution/execution.ts';
import type { Inlet } from '../pumps/inlet.ts';
import { prematureClose } from '../pumps/lifetime.ts';
import type { Outlet } from '../pumps/outlet.ts';
import { Output } from '../pumps/output.ts';
import { isBinary } from '../text/encoding.ts';
import { createSplitter, OutputIterator, READ_RULES, type ReadOptions } from './iterate.ts';
import { selectInput, selectOutput } from './select.ts';

/** The Node stream of each output that has been given one. */
const exposed = new WeakMap<Outlet, { readonly readableEncoding?: string | null }>();

/** `subprocess.stdout` and its like: a Node stream where there are any, otherwise an async iterable. */
export function exposeOutput(execution: Execution, output: Output): object {
	const { streams } = execution.command.backend.host;
	if (streams) {
		const stream = streams.exposeOutput(output);
		if (output.outlets.length === 1) exposed.set(output.outlets[0] as Outlet, stream);
		return stream;
	}
	const iterate = (): OutputIterator =>
		new OutputIterator(
			output,
			(outlet) =>
				createSplitter(execution, outlet, { from: output.outlets.length > 1 ? 'all' : undefined, binary: true }),
			async () => {},
		);
	// Output that is not captured is held for this reader from now on.
	let claimed = output.isCaptured ? undefined : iterate();
	return {
		[Symbol.asyncIterator]() {
			const iterator = claimed ?? iterate();
			claimed = undefined;
			return iterator;
		},
	};
}

/** `subprocess.stdin` and its like: a Node stream where there are any, otherwise `write()` and `end()`. */
export function exposeInput({ command }: Execution, inlet: Inlet): object {
	const { streams } = command.backend.host;
	if (streams) return streams.exposeInput(inlet);
	return {
		write: async (chunk: unknown) => inlet.write(chunk),
		async end(chunk?: unknown) {
			if (chunk !== undefined) inlet.write(chunk);
			await inlet.end();
		},
	};
}

/** The stream of one descriptor, or `null` when its bytes do not pass through this process. */
export function exposeDescriptor(execution: Execution, descriptor: number): object | null {
	const inlet = execution.plumbing.inlet(descriptor);
	if (inlet) return exposeInput(execution, inlet);
	const outlet = execution.plumbing.outlet(descriptor);
	return outlet ? exposeOutput(execution, new Output([outlet], execution.command.backend.host)) : null;
}

/** The methods that turn a whole subprocess into one stream. */
export type Converter = 'readable' | 'writable' | 'duplex' | 'readableStream' | 'writableStream' | 'transformStream';

/** Runs one of those methods. `done` settles with the subprocess. */
export function convert(
	execution: Execution,
	method: Converter,
	given: unknown,
	done: () => Promise<unknown>,
	unpiped?: Promise<never>,
): object {
	const { backend } = execution.command;
	const isWeb = method.endsWith('Stream');
	requireCapability(backend, isWeb ? 'webStreams' : 'nodeStreams', `${method}()`);
	const options = readOptions<ReadOptions & { to?: unknown }>(given, { ...READ_RULES, to: CHECKED_LATER }, method);
	const output = method.startsWith('writable') ? undefined : selectOutput(execution, options.from);
	const inlet = method.startsWith('readable') ? undefined : selectInput(execution, options.to);
	const bridge = backend.host.streams as StreamBridge;
	const stream = bridge.convert({
		readable: output && readableSide(execution, output, options, unpiped),
		writable: inlet && { port: inlet, sink: feed(inlet) },
		done: done(),
	});
	return isWeb ? bridge.toWeb(stream) : stream;
}

function readableSide(
	execution: Execution,
	output: Output,
	options: ReadOptions,
	unpiped?: Promise<never>,
): Conversion['readable'] {
	const { binary = true, preserveNewlines = true } = options;
	const iterator = new OutputIterator(
		output,
		(outlet) => createSplitter(execution, outlet, { ...options, binary, preserveNewlines }),
		async () => {},
	);
	let isUnpiped = false;
	unpiped?.catch(() => {
		isUnpiped = true;
		iterator.leave();
	});
	let wasCut = false;
	output.watch(({ ended }) => {
		wasCut = !ended;
	});
	const source: Source<unknown> = {
		async read() {
			const { done, value } = await iterator.next();
			if (done && wasCut) throw prematureClose();
			return value;
		},
		close(error) {
			iterator.leave();
			if (!isUnpiped && !output.outlets.some(({ taps }) => taps.any('isReader'))) output.destroy(error);
		},
	};
	const givesLines = !binary && !isBinary(execution.command.settings.encoding);
	const encoding = exposed.get(output.outlets[0] as Outlet)?.readableEncoding ?? undefined;
	return { source, port: output, objectMode: output.objectMode || givesLines, encoding };
}

/** One of the parties that write to an input. The input ends with the last of them. */
function feed(inlet: Inlet): Sink<unknown> {
	const leave = inlet.join();
	let hasEnded = false;
	return {
		write: (chunk) => inlet.write(chunk),
		end() {
			hasEnded = true;
			return leave(true);
		},
		close(error) {
			leave(false);
			if (!hasEnded && !inlet.isFed) inlet.destroy(error);
		},
	};
}
