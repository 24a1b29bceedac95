import type { StreamBridge } from '@polyspawn/core';
import { descriptorOf, toSink, toSource } from './borrowed.ts';
import { convert, toWeb } from './convert.ts';
import { exposeInput, exposeOutput } from './expose.ts';

/** The bridge to `node:stream`, which is loaded by the first of these that is called. */
export const streams: StreamBridge = {
	descriptorOf,
	toSource,
	toSink,
	toChunk: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
	exposeOutput,
	exposeInput,
	convert,
	toWeb,
};
