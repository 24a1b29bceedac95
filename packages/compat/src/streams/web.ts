/** A web `ReadableStream` of bytes, by shape. */
export interface WebReadable {
	getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void>; releaseLock(): void };
}

/** A web `WritableStream` of bytes, by shape. */
export interface WebWritable {
	getWriter(): { write(chunk: Uint8Array): Promise<void>; close(): Promise<void>; abort(): Promise<void> };
}
