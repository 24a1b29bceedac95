import type { StreamBridge } from '@polyspawn/core';
import { bufferClass } from '../load.ts';
import { descriptorOf, suspend, toSink, toSource } from './borrowed.ts';
import { convert, toWeb } from './convert.ts';
import { exposeInput, exposeOutput } from './expose.ts';

/** A `Buffer` over the same memory. */
export const toBuffer = (bytes: Uint8Array): Buffer => bufferClass().from(bytes.buffer, bytes.byteOffset, bytes.length);

/** The bridge to `node:stream`, which is loaded by the first of these that is called. */
export const streams: StreamBridge = {
	descriptorOf,
	suspend,
	toSource,
	toSink,
	toChunk: toBuffer,
	exposeOutput,
	exposeInput,
	convert,
	toWeb,
};
