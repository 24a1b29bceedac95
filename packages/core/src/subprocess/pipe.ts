import type { Inlet } from '../pumps/inlet.ts';
import type { Output } from '../pumps/output.ts';
import { defer } from '../system/promises.ts';
import type { Execution } from './execution.ts';

/** Sends an output into an input. Returns a function that stops that and leaves both as they are. */
export function connect(output: Output, inlet: Inlet): () => void {
	const leave = inlet.join();
	let isConnected = true;
	// However the source's output stops, the destination just sees the end of its input.
	const end = (): void => void leave(true);
	const detach = output.attach({ write: (chunk) => inlet.write(chunk), end, close: end }, true);
	inlet.watch(() => {
		detach();
		if (isConnected) output.abandon();
	});
	return () => {
		isConnected = false;
		detach();
		leave(false);
	};
}

/**
 * Starts a destination that was written inside `.pipe()`. When this process needs none of the bytes, the destination
 * gets the source's pipe itself. That is only known at the end of the tick, when no other reader has turned up.
 */
export function startDestination(
	source: Execution,
	output: Output,
	destination: Execution,
	inlet: Inlet,
	canUnpipe: boolean,
): void {
	const [outlet, ...others] = output.outlets;
	const isSimple = others.length === 0 && !canUnpipe && inlet.plan.descriptor === 0 && !destination.terminal;
	if (!outlet?.isLendable || !isSimple || source.command.backend !== destination.command.backend) {
		source.place.merge(destination.place);
		return;
	}

	const loan = defer();
	const handOver = outlet.lend(loan.promise);
	Promise.resolve().then(() => {
		let isLent = false;
		destination.replaceSlots = (slots) => {
			isLent = outlet.isLendable && inlet.isExclusive;
			if (isLent) slots[0] = { type: 'handover', token: handOver() };
		};
		source.place.merge(destination.place);
		destination.replaceSlots = undefined;
		// Whatever the destination leaves unread then takes the ordinary path, and cuts the source off the same way.
		loan.resolve(isLent ? destination.exited : undefined);
	});
}
