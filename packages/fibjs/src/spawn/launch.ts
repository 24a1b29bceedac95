import { execThroughShell, type Host, type Slot, type SpawnRequest, UnsupportedError } from '@polyspawn/core';
import { type Child, clearTimeout, type NativeStdio, setTimeout } from '../runtime.ts';
import { layOut } from './layout.ts';
import { spawnNatively } from './native.ts';
import { leakedDescriptors, type Origin } from './own-descriptors.ts';
import type { Pipe } from './pipe.ts';
import { redirect } from './redirections.ts';
import { Relay } from './relay.ts';
import { word } from './script.ts';
import { GATE, needsGate, type SharedPipe } from './shared-pipe.ts';
import { prepareTerminal } from './terminal.ts';

/** A started process, before it is given promises. */
interface Launched {
	readonly child: Child;
	/** Our ends of its pipes, by descriptor. */
	readonly pipes: readonly (Pipe | undefined)[];
	/** It is waiting to hear where its stdout goes. */
	readonly isGated?: boolean;
	/** Calls `listener` with what `join` gives. */
	onExit(listener: (result: number) => void): void;
}

const STREAMS = ['stdin', 'stdout', 'stderr'] as const;
const TERMINAL: readonly NativeStdio[] = ['pty', 'pty', 'pty'];
/** How long the exit waits for a relay to our stderr, which a descendant may be holding open. */
const RELAY_GRACE_MILLISECONDS = 200;

/** Starts a process with all that its request asks for. A plain one is started directly, and nothing yields meanwhile. */
export function launch(request: SpawnRequest, host: Host): Launched {
	if (request.terminal) {
		const child = spawnNatively(wrap(request, new Map(), host), TERMINAL, host);
		return { child, pipes: [], onExit: (listener) => child.join((_error, result) => listener(result)) };
	}
	const { native, origins, places, relayed } = layOut(request);
	// Connecting a relay waits for the child, which must not be waiting at the gate.
	const isGated = relayed.length === 0 && places.get(1) === 1 && needsGate(request, host);
	const relays = new Map<number, Relay>();
	let child: Child;
	try {
		for (const descriptor of relayed) relays.set(descriptor, new Relay(request.stdio[descriptor] as Slot, request));
		const fromRelays = Array.from(relays, ([descriptor, { origin }]) => [descriptor, origin] as const);
		child = spawnNatively(wrap(request, new Map([...origins, ...fromRelays]), host, isGated), native, host);
	} catch (error) {
		for (const relay of relays.values()) relay.abandon();
		throw error;
	}
	for (const relay of relays.values()) relay.connect(child);
	for (const slot of request.stdio) if (slot.type === 'handover') (slot.token as SharedPipe).lendTo(child);

	const pipes = request.stdio.map((_slot, descriptor) => {
		const name = STREAMS[places.get(descriptor) ?? -1];
		return name ? { stream: child[name] } : relays.get(descriptor)?.pipe;
	});
	const toStderr = [...relays.values()].find(({ pipe }) => !pipe)?.process;
	return {
		child,
		pipes,
		isGated,
		onExit: (listener) =>
			child.join((_error, result) => (toStderr ? afterRelay(toStderr, () => listener(result)) : listener(result))),
	};
}

function afterRelay(relay: Child, action: () => void): void {
	const timer = setTimeout(action, RELAY_GRACE_MILLISECONDS);
	relay.join(() => {
		clearTimeout(timer);
		action();
	});
}

/** The request, behind a shell if `spawn` cannot carry it out. */
function wrap(request: SpawnRequest, origins: ReadonlyMap<number, Origin>, host: Host, isGated = false): SpawnRequest {
	// `spawn` drops this variable unless it made the channel itself.
	const channel = request.env?.variables.NODE_CHANNEL_FD;
	const before = [
		...(channel === undefined || host.platform === 'win32' ? [] : [`export NODE_CHANNEL_FD=${word(channel)}`]),
		...(request.terminal ? [prepareTerminal(request.terminal)] : []),
		...(isGated ? [GATE] : []),
	].join('\n');
	const attempt = (unwanted: readonly number[]): SpawnRequest | undefined => {
		const { redirections, needsBash } = redirect(origins, unwanted);
		// `spawn` ignores `argv0`.
		if (!before && !redirections && request.argv0 === undefined) return request;
		const wrapped = execThroughShell(request, host, { before, redirections, needsBash });
		return (needsBash || request.argv0 !== undefined) && !wrapped.file.endsWith('/bash') ? undefined : wrapped;
	};
	// A leak is no reason to refuse a run.
	const wrapped = attempt(leakedDescriptors()) ?? attempt([]);
	if (wrapped) return wrapped;
	const option = request.argv0 === undefined ? 'stdio[10]' : 'argv0';
	throw new UnsupportedError(option, 'fibjs', 'It takes bash, which is not installed.');
}
