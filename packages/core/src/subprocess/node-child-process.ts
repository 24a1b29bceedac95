import type { Execution } from '../execution/execution.ts';

interface Emitter {
	on(event: string, listener: (value: unknown) => void): unknown;
	off(event: string, listener: (value: unknown) => void): unknown;
	emit(event: string, ...values: unknown[]): unknown;
}

/**
 * `subprocess.nodeChildProcess`. The core runs the message channel itself, so that a bad line cannot crash this
 * process. That leaves the `ChildProcess` without its own messaging members, and they are put back here.
 */
export function exposeChildProcess(execution: Execution): object | undefined {
	const { handle, link } = execution;
	const child = handle?.nodeChildProcess as Emitter | undefined;
	if (!child) return undefined;
	const onError = (error: unknown): void => execution.run.fail(error);
	child.on('error', onError);
	execution.exited.then(() => child.off('error', onError));
	if (!link) return child;

	const { messenger } = link;
	// Events go both ways: the channel's reach the caller's listeners, and those the caller emits reach the channel.
	let isRelaying = false;
	const relay = (action: () => void): void => {
		if (isRelaying) return;
		isRelaying = true;
		try {
			action();
		} finally {
			isRelaying = false;
		}
	};
	link.onEvent = (...event) => {
		if (!isRelaying) Promise.resolve().then(() => relay(() => child.emit(...(event as [string]))));
	};
	const onMessage = (message: unknown): void => relay(() => messenger.receive(message));
	const onDisconnect = (): void => {
		messenger.close();
		child.off('message', onMessage);
		child.off('disconnect', onDisconnect);
	};
	if (messenger.connected) {
		child.on('message', onMessage);
		child.on('disconnect', onDisconnect);
	}
	const send = (message: unknown, ...rest: unknown[]): boolean => {
		const callback = rest.find((each) => typeof each === 'function') as ((error: unknown) => void) | undefined;
		(async () => messenger.sendMessage(message))().then(
			() => callback?.(null),
			(error) => (callback ? callback(error) : execution.run.fail(error)),
		);
		return messenger.connected;
	};
	const member = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
	return Object.defineProperties(child, {
		send: member(send),
		disconnect: member(() => messenger.close()),
		connected: { get: () => messenger.connected, set() {}, configurable: true },
	});
}
