import { requireCapability } from '../backend/unsupported.ts';
import type { Command } from '../command/command.ts';
import { tagOf } from '../system/shapes.ts';
import type { ChainedTransform } from './chain.ts';
import { type Endpoint, KIND_NAMES } from './items.ts';
import type { DescriptorPlan, StdioPlan } from './plan.ts';

/** Throws for a plan that contradicts itself, or that this backend or a synchronous run cannot carry out. */
export function checkPlan({ descriptors, channel }: StdioPlan, command: Command): void {
	const { settings, call } = command;
	if (settings.terminal && (settings.ipc || descriptors.length > 3 || channel !== undefined)) {
		throw new TypeError('The `terminal` option cannot be combined with `ipc` or with descriptors above 2.');
	}
	for (const plan of descriptors) {
		if (settings.terminal && plan.descriptor < 2 && !plan.direction) {
			throw new TypeError(`The \`${plan.name}\` option cannot be "ignore" with the \`terminal\` option.`);
		}
		if (plan.objectMode && plan.endpoints.some(({ kind }) => kind === 'file')) {
			throw new TypeError(`The \`${plan.name}\` option cannot use both files and transforms in objectMode.`);
		}
		if (call.isSync) checkSynchronous(plan, command);
		checkCapabilities(plan, command);
	}
	checkSharing(descriptors, command);
	if (settings.idleTimeout) checkHeard(descriptors);
}

/** A child that prints where this process cannot hear it would look idle. */
function checkHeard(descriptors: readonly DescriptorPlan[]): void {
	const outputs = descriptors.slice(1, 3);
	const unheard =
		outputs.find(({ slot }) => slot.type === 'inherit') ??
		(outputs.some(({ direction }) => direction) ? undefined : outputs[0]);
	if (!unheard) return;
	const remedy = unheard.slot.type === 'inherit' ? "Add 'pipe' to it, as in ['inherit', 'pipe']" : 'Leave it a pipe';
	throw new TypeError(
		`The \`idleTimeout\` option has to see the output, and \`${unheard.name}\` goes past it. ${remedy}.`,
	);
}

function checkCapabilities(
	{ descriptor, name, slot, direction, endpoints, transforms }: DescriptorPlan,
	{ backend }: Command,
): void {
	if (descriptor > 2 && direction) requireCapability(backend, 'extraDescriptors', name);
	if (slot.type === 'inherit' && (slot.descriptor !== descriptor || descriptor > 2)) {
		requireCapability(backend, 'sharedDescriptors', `${name}: ${slot.descriptor}`);
	}
	if ([...endpoints, ...transforms].some(({ kind }) => kind === 'nodeStream' || kind === 'duplex')) {
		requireCapability(backend, 'nodeStreams', `${name}: <Node.js stream>`);
	}
}

function checkSynchronous(plan: DescriptorPlan, { backend }: Command): void {
	const { descriptor, name, slot, direction, endpoints, transforms } = plan;
	const refuse = (what: string): never => {
		throw new TypeError(`The \`${name}\` option cannot be ${what} with synchronous methods.`);
	};
	if ('overlapped' in slot && slot.overlapped) refuse('"overlapped"');
	if (descriptor > 2 && direction === 'input' && endpoints.length === 0) refuse('an input pipe');
	for (const item of [...endpoints, ...transforms]) {
		if (item.kind === 'generator') {
			if ([item.value, item.final].some((generate) => tagOf(generate) === 'AsyncGeneratorFunction'))
				refuse('an async generator');
		} else if (item.kind === 'descriptor') {
			// It would have to be read to its end before the child could start.
			if (direction === 'input' && backend.host.isTerminal?.(item.value))
				refuse('a terminal (TTY) mixed with other values');
		} else if (item.kind !== 'iterable' && item.kind !== 'file') refuse(KIND_NAMES[item.kind]);
	}
}

/** A stream can transform only one descriptor, and a file that is both read and written would be emptied first. */
function checkSharing(descriptors: readonly DescriptorPlan[], { surroundings }: Command): void {
	const users = new Map<unknown, [DescriptorPlan, Endpoint | ChainedTransform]>();
	for (const plan of descriptors) {
		for (const item of [...plan.endpoints, ...plan.transforms]) {
			if (item.kind === 'generator' || item.kind === 'descriptor' || item.kind === 'nodeStream') continue;
			const key = item.kind === 'file' ? surroundings.resolve(item.value) : item.value;
			const [first, firstItem] = users.get(key) ?? [];
			users.set(key, [plan, item]);
			if (!first || !firstItem) continue;
			const isDevice = typeof key === 'string' && /^\/dev\/(null|tty\w*|pts\/\d+)$/.test(key);
			const isStream = item.kind === 'duplex' || item.kind === 'webTransform';
			const isReadTwice = plan.direction === 'input' && (item.kind === 'webStream' || item.kind === 'asyncIterable');
			if (isStream || isReadTwice || (first.direction !== plan.direction && !isDevice)) {
				throw new TypeError(
					`The \`${first.name}\` and \`${plan.name}\` options must not share ${KIND_NAMES[item.kind]}.`,
				);
			}
		}
	}
}
