type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

/** A value that can cross the message channel, under the given `serialization`. */
export type Message<Serialization = 'advanced'> = Serialization extends 'json'
	? Json
	: string | number | bigint | boolean | null | object;

/** Options of `sendMessage()`. */
export interface SendMessageOptions {
	/** Reject unless the other side confirms that it is listening. Default: `false`. */
	readonly strict?: boolean | undefined;
}

/** Options of `getEachMessage()`. */
export interface GetEachMessageOptions {
	/** Waiting keeps this process alive. Default: `true`. */
	readonly reference?: boolean | undefined;
}

/** Options of `getOneMessage()`. */
export interface GetOneMessageOptions<Value = Message> extends GetEachMessageOptions {
	/** Wait for a message that passes this test. */
	filter?(message: Value): boolean;
}

/** One end of the message channel. Messages keep their order, and queue until they are taken. */
export interface Messaging<Value = Message> {
	/** Sends a message to the other process. Rejects if it has gone. */
	sendMessage(message: Value, options?: SendMessageOptions): Promise<void>;
	/** The next message from the other process. Rejects if it goes without sending one. */
	getOneMessage(options?: GetOneMessageOptions<Value>): Promise<Value>;
	/** Every message from the other process, until the channel closes. */
	getEachMessage(options?: GetEachMessageOptions): AsyncIterableIterator<Value>;
}
