import type { Pending } from '../backend/channel.ts';
import type { Execution } from '../execution/execution.ts';
import { weigh } from '../pumps/history.ts';
import type { Inlet } from '../pumps/inlet.ts';
import type { Outlet } from '../pumps/outlet.ts';
import type { Output } from '../pumps/output.ts';
import type { Ticket } from '../queue/ticket.ts';
import { defer } from '../system/promises.ts';
import { isBytes } from '../system/shapes.ts';
import { concatenate } from '../text/bytes.ts';

interface Connection {
	isOpen: boolean;
	readonly close: () => void;
}

/** For each input, the latest connection from each output that was ever piped into it. */
const connections = new WeakMap<Inlet, Map<Outlet, Connection>>();

/** Sends an output into an input, and no byte twice. Returns a function that stops that and leaves both as they are. */
export function connect(output: Output, inlet: Inlet, ticket: Ticket): () => void {
	const known = connections.get(inlet) ?? new Map<Outlet, Connection>();
	connections.set(inlet, known);
	const fresh = output.outlets.filter((outlet) => !known.get(outlet)?.isOpen);
	if (fresh.length > 0) {
		const connection = open(output.only(fresh), inlet, ticket, !fresh.some((outlet) => known.has(outlet)));
		for (const outlet of fresh) known.set(outlet, connection);
	}
	const own = output.outlets.map((outlet) => known.get(outlet));
	return () => {
		for (const connection of own) connection?.close();
	};
}

function open(output: Output, inlet: Inlet, ticket: Ticket, replays: boolean): Connection {
	const leave = inlet.join();
	// A transform may keep a chunk, and so may the sink of a backend other than the one that lent it.
	const isBrief = inlet.plan.transforms.length === 0 && inlet.host === output.host;
	// However the source's output stops, the destination just sees the end of its input. That waits for the end of the
	// tick, so that a source that was over before it was piped does not shut out those piped along with it.
	const end = (): void => void Promise.resolve().then(() => leave(true));
	const write = (chunk: unknown): Pending => {
		if (!ticket.isWaiting) return inlet.write(chunk);
		// The source may reuse its buffer before a queued destination gets to it.
		return ticket.spool.pace(weigh(chunk), inlet.write(isBytes(chunk) ? concatenate([chunk]) : chunk));
	};
	const sink = { write, end, close: end };
	const detach = output.attach(sink, { isPipe: true, isBrief, replays });
	const connection = {
		isOpen: true,
		close(): void {
			connection.isOpen = false;
			detach();
			leave(false);
		},
	};
	inlet.watch(() => {
		detach();
		if (connection.isOpen) output.abandon();
	});
	return connection;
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
	// These bound the wait for a descendant that holds the pipe, which takes this process in the middle.
	const { timeout, idleTimeout, cancelSignal, drainTimeout } = source.command.settings;
	const isBounded = (timeout ?? idleTimeout ?? cancelSignal ?? drainTimeout) !== undefined;
	// A backend may pass the pipe on by a name that only this user can open.
	const { uid, gid } = destination.command.call.options;
	const loan = (uid ?? gid) === undefined ? outlet?.loan : undefined;
	if (!loan || !isSimple || isBounded || source.command.backend !== destination.command.backend) {
		source.ticket.pipeTo(destination.ticket);
		destination.waitForTurn();
		return;
	}

	const term = defer<boolean>();
	loan.term = term.promise;
	Promise.resolve().then(() => {
		let isLent = false;
		destination.replaceSlots = (slots) => {
			const token = outlet?.loan && inlet.isExclusive ? loan.handOver() : undefined;
			isLent = token !== undefined;
			if (isLent) slots[0] = { type: 'handover', token };
		};
		source.ticket.pipeTo(destination.ticket);
		destination.replaceSlots = undefined;
		destination.waitForTurn();
		// Whatever the destination leaves unread then takes the ordinary path, and cuts the source off the same way.
		// A source that exits first has nothing left to be cut off from, so the destination keeps the pipe.
		term.resolve(isLent && Promise.race([destination.exited.then(() => false), source.exited.then(() => true)]));
	});
}
