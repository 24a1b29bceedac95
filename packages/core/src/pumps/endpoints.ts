import type { Pending, Sink, Source } from '../backend/channel.ts';
import type { Host, Location } from '../backend/host.ts';
import type { StreamBridge } from '../backend/stream-bridge.ts';
import type { Command } from '../command/command.ts';
import type { Endpoint } from '../stdio/items.ts';
import { toSubscribable } from '../stdio/observable.ts';
import { ignore } from '../system/promises.ts';
import { codeOf, type Fields, invalid, isBytes, messageOf } from '../system/shapes.ts';
import type { OnError, Reporter } from './events.ts';
import { Queue } from './queue.ts';

interface WebReader {
	read(): Promise<IteratorResult<unknown>>;
	cancel(reason?: unknown): Promise<void>;
}

interface WebWriter {
	readonly closed: Promise<void>;
	write(chunk: unknown): Promise<void>;
	close(): Promise<void>;
	abort(reason?: unknown): Promise<void>;
}

/** Opens something that the child will read. */
export function openSource(endpoint: Endpoint, name: string, command: Command, onError: OnError): Source<unknown> {
	const { host } = command.backend;
	switch (endpoint.kind) {
		case 'file':
		case 'descriptor':
			return namingFile(endpoint.value, name, () => host.files.openSource(locate(endpoint.value, command)));
		case 'nodeStream':
			return (host.streams as StreamBridge).toSource(endpoint.value, onError);
		case 'webStream':
			return webSource(endpoint.value);
		case 'observable':
			return observableSource(endpoint.value);
		case 'iterable':
			return iteratorSource(endpoint.value[Symbol.iterator](), name);
		case 'asyncIterable':
			return iteratorSource((endpoint.value as unknown as AsyncIterable<unknown>)[Symbol.asyncIterator](), name);
	}
}

/** Opens something that the child's output goes to. */
export function openSink(
	endpoint: Endpoint,
	name: string,
	command: Command,
	{ fail, advance }: Reporter,
	onEnd: () => void,
): Sink<unknown> {
	const { host } = command.backend;
	if (endpoint.kind === 'nodeStream')
		return (host.streams as StreamBridge).toSink(endpoint.value, fail, onEnd, advance);
	if (endpoint.kind === 'webStream') return webSink(endpoint.value, host, fail);
	const location = endpoint.value as string | number;
	return namingFile(location, name, () =>
		host.files.openSink(locate(location, command), 'append' in endpoint && endpoint.append),
	) as Sink<unknown>;
}

const locate = (location: Location, { surroundings }: Command): Location =>
	typeof location === 'string' ? surroundings.locate(location) : location;

/** Runs a file operation so that its failure names the file and the option, in the same words on every runtime. */
export function namingFile<Result>(location: string | number, name: string, operation: () => Result): Result {
	try {
		return operation();
	} catch (cause) {
		const code = codeOf(cause);
		const what = typeof location === 'number' ? `file descriptor ${location}` : location;
		const error = new Error(`Cannot open ${what} for \`${name}\`: ${code ?? messageOf(cause)}`, { cause });
		const { hint } = cause as { hint?: string };
		throw Object.assign(error, code && { code }, hint && { hint }, typeof location === 'string' && { path: location });
	}
}

function iteratorSource(iterator: Iterator<unknown> | AsyncIterator<unknown>, name: string): Source<unknown> {
	return {
		async read() {
			const { done, value } = await iterator.next();
			// It would pass for the end, and lose the rest.
			if (!done && value === undefined) throw invalid(`A chunk of \`${name}\``, 'a value', value);
			return done ? undefined : value;
		},
		// Not awaited: a generator that is stuck in an `await` only returns once that is over.
		close: () => void (async () => iterator.return?.())().catch(ignore),
	};
}

/** Reads a web `ReadableStream`. */
export function webSource(stream: Fields): Source<unknown> {
	const reader = (stream as { getReader(): WebReader }).getReader();
	return {
		read: () => reader.read().then(({ value }) => value),
		close: (error) => void reader.cancel(error).catch(ignore),
	};
}

/** Writes to a web `WritableStream`. */
export function webSink(stream: Fields, { streams }: Host, onError: OnError): Sink<unknown> {
	const writer = (stream as { getWriter(): WebWriter }).getWriter();
	let isClosed = false;
	writer.closed.catch((error) => isClosed || onError(error));
	return {
		write: (chunk) => writer.write(streams && isBytes(chunk) ? streams.toChunk(chunk) : chunk),
		end: () => writer.close(),
		close(error): Pending {
			isClosed = true;
			return void writer.abort(error).catch(ignore);
		},
	};
}

/** An Observable cannot be held back, so what the child has yet to read waits in memory. */
function observableSource(observable: Fields): Source<unknown> {
	const queue = new Queue<unknown>();
	const subscription = toSubscribable(observable).subscribe({
		next: (value) => queue.push(value ?? null),
		error: (error) => queue.end({ error }),
		complete: () => queue.end(),
	});
	return {
		read: () => queue.read(),
		close() {
			subscription.unsubscribe();
			queue.discard();
		},
	};
}
