// The backend, in an application that has installed the globals that Bare keeps in modules. More cases can run so.
import 'bare-abort-controller/global';
import 'bare-process/global';
import { ReadableStream, WritableStream } from 'bare-stream/web';

// Its `TransformStream` is left out: it calls `flush()` before the first chunk.
Object.assign(globalThis, { ReadableStream, WritableStream });

export { createBackend } from '../src/backend.ts';
