import type { Slot } from '../backend/request.ts';
import { checkDescriptorKeys, descriptorName, valueFor } from '../call/per-descriptor.ts';
import type { Command } from '../command/command.ts';
import { toPath } from '../system/paths.ts';
import type { Fields } from '../system/shapes.ts';
import { isBinary } from '../text/encoding.ts';
import { chainTransforms } from './chain.ts';
import { checkPlan } from './conflicts.ts';
import { classify, type Direction, type Endpoint, type Item, isEndpoint, isTransform, KIND_NAMES } from './items.ts';
import { DEFAULT_MAX_BUFFER, type DescriptorPlan, type StdioPlan } from './plan.ts';

/** Common options that have no bearing on a plan. */
const UNRELATED_OPTIONS = new Set([
	'cwd',
	'env',
	'reject',
	'timeout',
	'successCodes',
	'cancelSignal',
	'shell',
	'quote',
	'preferLocal',
	'cleanup',
]);

/** The plan of three plain pipes, which most runs share. */
let defaultPlan: StdioPlan | undefined;

/** Turns the stdio options into a plan, and throws if they contradict each other. Opens nothing. */
export function planStdio(command: Command): StdioPlan {
	const isDefault =
		!command.settings.ipc && Object.keys(command.call.options).every((name) => UNRELATED_OPTIONS.has(name));
	if (!isDefault) return buildPlan(command);
	defaultPlan ??= buildPlan(command);
	return defaultPlan;
}

function buildPlan(command: Command): StdioPlan {
	const { options } = command.call;
	const values = readValues(options);
	checkDescriptorKeys(options, values.length);
	if (command.settings.ipc === true && !values.includes('ipc')) values.push('ipc');
	const listed = values.indexOf('ipc');
	if (listed !== -1 && (listed < 3 || values.lastIndexOf('ipc') !== listed || command.settings.ipc !== true)) {
		throw new TypeError(
			'"ipc" can stand once in `stdio`, at index 3 or above. The `ipc: true` option also gives a channel.',
		);
	}
	const descriptors = values.map((value, descriptor) => planDescriptor(value, descriptor, command));
	const plan = {
		descriptors,
		channel: listed === -1 ? undefined : listed,
		hasAttachments: descriptors.some(
			({ stream, endpoints, transforms }) => stream || endpoints.length + transforms.length > 0,
		),
	};
	const { context, isSync } = command.call;
	const lateError = context.conventions.checkStdio(descriptors, isSync === true);
	checkPlan(plan, command);
	return lateError ? { ...plan, lateError } : plan;
}

function readValues({ stdio, stdin, stdout, stderr }: Fields): unknown[] {
	if (stdio === undefined) return [stdin, stdout, stderr];
	if (stdin !== undefined || stdout !== undefined || stderr !== undefined) {
		throw new TypeError('The `stdio` option cannot be combined with `stdin`, `stdout` or `stderr`.');
	}
	if (!Array.isArray(stdio)) return [stdio, stdio, stdio];
	return Array.from({ length: Math.max(stdio.length, 3) }, (_, descriptor) => stdio[descriptor]);
}

function planDescriptor(value: unknown, descriptor: number, command: Command): DescriptorPlan {
	const { settings, call } = command;
	const { options } = call;
	const base = {
		descriptor,
		name: descriptorName(descriptor),
		isExposed: false,
		endpoints: [],
		transforms: [],
		objectMode: false,
		encoding: settings.encoding,
		delimiter: settings.delimiter,
		buffer: valueFor(options.buffer, descriptor) !== false,
		lines: valueFor(options.lines, descriptor) === true && !isBinary(settings.encoding),
		maxBuffer: (valueFor(options.maxBuffer, descriptor) as number | undefined) ?? DEFAULT_MAX_BUFFER,
		stripFinalNewline: valueFor(options.stripFinalNewline, descriptor) !== false,
	};
	if (value === 'ipc') return { ...base, slot: { type: 'channel' } };
	const own = readItems(value, descriptor, base.name, command);
	const inputs = descriptor === 0 ? readInputOptions(command) : [];
	// `input` replaces a lone 'inherit', which is mostly a default bound for other commands.
	const isReplaced =
		inputs.length > 0 && own.length === 1 && (value === 'inherit' || (value as unknown[])?.[0] === 'inherit');
	const items = isReplaced ? inputs : [...own, ...inputs];
	const taken = takenSlot(items, descriptor, command);
	const direct = taken ?? (items.length === 1 ? directSlot(items[0] as Item, descriptor, command) : undefined);
	if (direct) return { ...base, slot: direct, stream: items[0]?.kind === 'nodeStream' ? items[0].value : undefined };

	const alone = items.find(({ kind }) => kind === 'ignore' || kind === 'stdout');
	if (alone)
		throw new TypeError(`The \`${base.name}\` option cannot combine ${KIND_NAMES[alone.kind]} with another value.`);
	const direction = readDirection(items, descriptor, base.name, command);
	const { encodingAfterText } = call.context.conventions;
	const [transforms, encoding] = chainTransforms(
		items.filter(isTransform),
		direction,
		settings.encoding,
		encodingAfterText,
	);
	return {
		...base,
		slot: { type: direction, overlapped: items.some(({ kind }) => kind === 'overlapped') },
		direction,
		// Given alone, a stream or a descriptor takes the pipe's place, even when this process has to relay it.
		isExposed:
			items.length > 1 || !(items[0]?.kind === 'nodeStream' || (items[0]?.kind === 'descriptor' && !settings.terminal)),
		endpoints: readEndpoints(items, command),
		transforms,
		encoding,
		objectMode: (direction === 'input' ? transforms[0]?.objectsIn : transforms.at(-1)?.objectsOut) ?? false,
	};
}

function readItems(value: unknown, descriptor: number, name: string, { backend }: Command): Item[] {
	const values = (Array.isArray(value) ? value : [value]).map((each) => each ?? (descriptor < 3 ? 'pipe' : 'ignore'));
	if (values.length === 0) throw new TypeError(`The \`${name}\` option must not be an empty array.`);
	const items = values.map((each) => classify(each, descriptor, name, backend.host.platform));
	// A repeated generator runs twice, and repeated data is sent twice. Anything else can only be used once.
	const isRepeat = (item: Item, index: number): boolean =>
		item.kind !== 'generator' &&
		item.kind !== 'iterable' &&
		items.slice(0, index).some(({ kind, value }) => kind === item.kind && value === item.value);
	return items.filter((item, index) => !isRepeat(item, index));
}

function readInputOptions({ call: { options }, backend: { host } }: Command): Item[] {
	const { input, inputFile } = options;
	const items: Item[] = [];
	if (typeof input === 'string') items.push({ kind: 'iterable', value: [input] });
	else if (input !== undefined) items.push(classify(input, 0, 'input', host.platform));
	if (inputFile !== undefined)
		items.push({ kind: 'file', value: toPath(inputFile, 'The `inputFile` option', host.platform) });
	return items;
}

/** The slot of a standard descriptor that a terminal or `ipc: 'stdio'` has taken over. */
function takenSlot(items: readonly Item[], descriptor: number, { settings }: Command): Slot | undefined {
	const isChannel = settings.ipc === 'stdio' && descriptor < 2;
	if (!isChannel && !(settings.terminal && descriptor === 2)) return undefined;
	if (items.some(({ kind }) => kind !== 'pipe' && (isChannel || kind !== 'stdout'))) {
		const reason = isChannel ? '`ipc: "stdio"` it carries messages' : '`terminal` it is part of `stdout`';
		throw new TypeError(`\`${descriptorName(descriptor)}\` cannot be set: with ${reason}.`);
	}
	return { type: isChannel ? (descriptor === 0 ? 'input' : 'output') : 'ignore' };
}

/** The slot for a lone value that the child can use with no help from this process. */
function directSlot(item: Item, descriptor: number, command: Command): DescriptorPlan['slot'] | undefined {
	if (item.kind === 'ignore' || item.kind === 'stdout') return { type: item.kind };
	const own = descriptorOf(item, command, descriptor === 0);
	// A terminal's two sides always pass through this process.
	if (own === undefined || (command.settings.terminal && descriptor < 2)) return undefined;
	return command.backend.canShare?.(own, descriptor) === false ? undefined : { type: 'inherit', descriptor: own };
}

function descriptorOf(item: Item, { backend }: Command, isRead?: boolean): number | undefined {
	if (item.kind === 'nodeStream') return backend.host.streams?.descriptorOf(item.value, isRead);
	return item.kind === 'descriptor' ? item.value : undefined;
}

function readDirection(items: readonly Item[], descriptor: number, name: string, command: Command): Direction {
	const standard = (number: number | undefined): Direction | undefined =>
		number === 0 ? 'input' : number === 1 || number === 2 ? 'output' : undefined;
	const directionOf = (item: Item): Direction | undefined =>
		item.direction ?? (descriptor > 2 ? standard(descriptorOf(item, command)) : undefined);
	const direction = standard(descriptor) ?? items.map(directionOf).find(Boolean) ?? 'output';
	const misfit = items.find((item) => (directionOf(item) ?? direction) !== direction);
	if (!misfit) return direction;
	if (descriptor > 2) throw new TypeError(`The \`${name}\` option must not mix readable and writable values.`);
	const wanted = direction === 'input' ? 'readable' : 'writable';
	throw new TypeError(`The \`${name}\` option must be ${wanted}, and it is ${KIND_NAMES[misfit.kind]} that is not.`);
}

function readEndpoints(items: readonly Item[], command: Command): Endpoint[] {
	const endpoints = items.filter(isEndpoint).map((item): Endpoint => {
		// This process's own standard streams are shared, and must never be ended.
		const own = descriptorOf(item, command);
		return own !== undefined && own < 3 ? { kind: 'descriptor', value: own } : item;
	});
	return endpoints.filter(
		({ kind, value }, index) => kind !== 'descriptor' || endpoints.findIndex((each) => each.value === value) === index,
	);
}
