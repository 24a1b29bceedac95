import type { Pending, Sink } from '../backend/channel.ts';
import type { Host } from '../backend/host.ts';
import type { StreamBridge } from '../backend/stream-bridge.ts';
import type { ChainedTransform } from '../stdio/chain.ts';
import type { DescriptorPlan } from '../stdio/plan.ts';
import { after, ignore } from '../system/promises.ts';
import { describe, type Fields, isBytes } from '../system/shapes.ts';
import { concatenate, plain, toBytes } from '../text/bytes.ts';
import { createDecoder, isBinary } from '../text/encoding.ts';
import { LineSplitter } from '../text/lines.ts';
import { copy, writeEach } from './copy.ts';
import { webSink, webSource } from './endpoints.ts';
import type { Reporter } from './events.ts';

/** A sink that passes its chunks through a descriptor's transforms, and into `last`. Synchronous runs use it too. */
export function throughTransforms(
	plan: DescriptorPlan,
	last: Sink<unknown>,
	host: Host,
	reporter: Reporter,
): Sink<unknown> {
	return plan.transforms.reduceRight(
		(next, step) =>
			step.kind === 'generator'
				? throughGenerator(step, next, plan, host, reporter)
				: throughStream(step, next, plan.name, host, reporter),
		last,
	);
}

function throughGenerator(
	step: ChainedTransform & { kind: 'generator' },
	next: Sink<unknown>,
	{ name, delimiter }: DescriptorPlan,
	host: Host,
	{ advance }: Reporter,
): Sink<unknown> {
	const { value: transform, final, objectsIn, objectsOut, preserveNewlines } = step;
	const isText = !step.binary && !isBinary(step.encoding);
	const takesLines = isText && !objectsIn;
	const addsNewlines = isText && !objectsOut && !preserveNewlines;
	const decoder = takesLines ? createDecoder(step.encoding, host) : undefined;
	const splitter = new LineSplitter(delimiter, true);
	// A yielded line ends as the line that it came from did.
	let newline = delimiter ?? '\n';

	const output = {
		write(chunk: unknown): Pending | void {
			advance();
			checkYielded(chunk, objectsOut, name);
			return next.write(addsNewlines ? endLine(chunk as string | Uint8Array, delimiter ?? '\n', newline, host) : chunk);
		},
	};
	const lines = {
		write(line: unknown): Pending {
			advance();
			const ending = endingOf(line as string, delimiter);
			newline = ending ?? newline;
			return writeEach(
				transform(ending && !preserveNewlines ? (line as string).slice(0, -ending.length) : line),
				output,
			);
		},
	};
	return {
		write(chunk) {
			if (objectsIn) return writeEach(transform(chunk), output);
			if (!decoder) return writeEach(transform(plain(toBytes(chunk, host, name))), output);
			return writeEach(
				splitter.write(typeof chunk === 'string' ? chunk : decoder.write(toBytes(chunk, host, name))),
				lines,
			);
		},
		end() {
			const flushed = decoder && writeEach(splitter.end(decoder.end()), lines);
			const finished = after(flushed, () => final && writeEach(final(), output));
			return after(finished, () => next.end());
		},
		close: (error) => next.close(error),
	};
}

function checkYielded(chunk: unknown, objectMode: boolean, name: string): void {
	if (chunk === null || chunk === undefined) {
		throw new TypeError(
			`A transform of \`${name}\` yielded ${chunk}. To drop a line, \`yield\` should not be called at all.`,
		);
	}
	if (objectMode || typeof chunk === 'string' || isBytes(chunk)) return;
	throw new TypeError(
		`A transform of \`${name}\` must yield a string or an Uint8Array, not ${describe(chunk)}, unless it has \`objectMode: true\`.`,
	);
}

const endingOf = (line: string, delimiter: string | undefined): string | undefined =>
	(delimiter === undefined ? ['\r\n', '\n'] : [delimiter]).find((ending) => line.endsWith(ending));

/** The line with `newline` after it, unless it already ends in `delimiter`. */
function endLine(line: string | Uint8Array, delimiter: string, newline: string, host: Host): string | Uint8Array {
	if (typeof line === 'string') return line.endsWith(delimiter) ? line : line + newline;
	const isEnded = host
		.encode(delimiter)
		.every((byte, index, { length }) => line[line.length - length + index] === byte);
	return isEnded ? line : concatenate([line, host.encode(newline)]);
}

function throughStream(
	{ kind, value, objectsIn }: ChainedTransform & { kind: 'duplex' | 'webTransform' },
	next: Sink<unknown>,
	name: string,
	host: Host,
	{ fail, advance }: Reporter,
): Sink<unknown> {
	const bridge = host.streams as StreamBridge;
	const sink =
		kind === 'duplex' ? bridge.toSink(value, fail, undefined, advance) : webSink(value.writable as Fields, host, fail);
	const source = kind === 'duplex' ? bridge.toSource(value, ignore) : webSource(value.readable as Fields);
	const output = {
		write(chunk: unknown): Pending | void {
			advance();
			return next.write(chunk);
		},
	};
	let isOpen = true;
	const copied = copy(source, output, () => isOpen).catch(fail);
	return {
		write: (chunk) => sink.write(objectsIn ? chunk : toBytes(chunk, host, name)),
		async end() {
			await Promise.all([sink.end(), copied]);
			if (isOpen) await next.end();
		},
		close(error) {
			isOpen = false;
			source.close();
			sink.close();
			return next.close(error);
		},
	};
}
