import type { Messenger } from '../messages/messenger.ts';
import { type Stage, takeOver } from './stage.ts';

/** The members of a subprocess or a pipeline that send and receive messages. */
export function messageMembers({ execution, promise, unpiped }: Stage): object {
	const messenger = (method: string): Messenger => {
		if (execution.link) return execution.link.messenger;
		throw new Error(`subprocess.${method}() can only be used if the \`ipc\` option is \`true\`.`);
	};
	const untilUnpiped = <Value>(waiting: Promise<Value>): Promise<Value> =>
		unpiped ? Promise.race([waiting, unpiped.catch(() => takeOver(promise) as Promise<never>)]) : waiting;

	// As in execa, an option of the wrong type makes these methods throw at once.
	const failedToStart = (): boolean => execution.hasNoChild && !execution.command.lateError;
	/** With no child, "it has disconnected" would hide the cause, so the run's own failure takes its place. */
	const blameStart = async (error: unknown): Promise<never> => {
		if (execution.hasNoChild) await promise;
		throw error;
	};
	const exchange = (method: string, action: (channel: Messenger) => Promise<unknown>): Promise<unknown> => {
		const channel = messenger(method);
		return (failedToStart() ? (async () => action(channel))() : action(channel)).catch(blameStart);
	};

	return {
		sendMessage: (message: unknown, options?: unknown) =>
			exchange('sendMessage', (channel) => channel.sendMessage(message, options)),
		getOneMessage: (options?: unknown) =>
			untilUnpiped(exchange('getOneMessage', (channel) => channel.getOneMessage(options))),
		getEachMessage(options?: unknown) {
			const channel = messenger('getEachMessage');
			const onEnd = (): Promise<unknown> => {
				// The loop waits for the child, which may in turn be waiting for a message.
				channel.close();
				return promise;
			};
			const iterator = failedToStart() ? nothingBut(promise) : channel.getEachMessage(options, onEnd);
			takeOver(promise);
			return { ...iterator, next: () => untilUnpiped(iterator.next()) };
		},
	};
}

/** An iterator with no items, which ends as `outcome` does. */
function nothingBut(outcome: Promise<unknown>): AsyncIterableIterator<unknown> {
	let ending = outcome;
	async function next(): Promise<IteratorResult<unknown>> {
		const awaited = ending;
		ending = Promise.resolve();
		await awaited;
		return { done: true, value: undefined };
	}
	return {
		next,
		return: next,
		[Symbol.asyncIterator]() {
			return this;
		},
	};
}
