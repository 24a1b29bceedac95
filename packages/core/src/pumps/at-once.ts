import type { Host } from '../backend/host.ts';
import type { Command } from '../command/command.ts';
import type { Logger } from '../log/logger.ts';
import type { DescriptorPlan } from '../stdio/plan.ts';
import { ignore } from '../system/promises.ts';
import { concatenate, EMPTY, toBytes } from '../text/bytes.ts';
import { Capture } from './capture.ts';
import { writeEach } from './copy.ts';
import { namingFile } from './endpoints.ts';
import type { OnError, Reporter } from './events.ts';
import { targetKey } from './targets.ts';
import { throughTransforms } from './transforms.ts';

// The pumps of a synchronous run: the same transforms and captures, fed all at once, before and after the child.

/** Here a failure is thrown, and nothing can be slow. */
const UNHEARD: Reporter = { fail: ignore, advance: ignore };

/** All the bytes of one input, transformed. */
export function gatherInput(plan: DescriptorPlan, host: Host): Uint8Array {
	const { name, endpoints } = plan;
	const chunks: Uint8Array[] = [];
	const last = { write: (chunk: unknown) => void chunks.push(toBytes(chunk, host, name)), end: ignore, close: ignore };
	const head = throughTransforms(plan, last, host, UNHEARD);
	for (const endpoint of endpoints) {
		const location = endpoint.value as string | number;
		writeEach(
			endpoint.kind === 'iterable' ? endpoint.value : [namingFile(location, name, () => host.files.read(location))],
			head,
		);
	}
	head.end();
	return chunks.length === 1 ? (chunks[0] as Uint8Array) : concatenate(chunks);
}

/** Creates or empties each output file, so that one that cannot be opened fails the run before it starts. */
export function prepareTargets(plans: readonly DescriptorPlan[], host: Host): void {
	for (const { name, endpoints } of plans) {
		for (const target of endpoints) {
			if (target.kind === 'file')
				namingFile(target.value, name, () => host.files.write(target.value, EMPTY, target.append));
		}
	}
}

/** The captures of a child that never started. */
export const emptyCaptures = (plans: readonly DescriptorPlan[], { backend }: Command): Capture[] =>
	plans.filter(({ buffer }) => buffer).map((plan) => new Capture(plan, 0, backend.host));

/** Passes each output through its transforms, to its targets and its log. Returns what was captured. */
export function deliverOutputs(
	plans: readonly DescriptorPlan[],
	outputs: readonly (Uint8Array | undefined)[],
	command: Command,
	logger: Logger | undefined,
	fail: OnError,
): Capture[] {
	const { host } = command.backend;
	return plans.flatMap((plan) => {
		const { name, endpoints, objectMode } = plan;
		const capture = plan.buffer && plan.isExposed ? new Capture(plan, Number.POSITIVE_INFINITY, host) : undefined;
		const log = logger?.output(plan);
		const chunks: Uint8Array[] = [];
		const write = (item: unknown): void => {
			const chunk = objectMode ? item : toBytes(item, host, name);
			capture?.write(chunk);
			log?.write(chunk);
			if (endpoints.length > 0) chunks.push(toBytes(chunk, host, name));
		};
		try {
			const head = throughTransforms(plan, { write, end: () => log?.end(), close: ignore }, host, UNHEARD);
			const bytes = outputs[plan.descriptor];
			if (bytes?.length) head.write(bytes);
			head.end();
			for (const { value } of new Map(endpoints.map((target) => [targetKey(target, command), target])).values()) {
				const location = value as string | number;
				namingFile(location, name, () => host.files.write(location, concatenate(chunks), true));
			}
		} catch (error) {
			fail(error);
		}
		capture?.end();
		return capture ?? [];
	});
}
