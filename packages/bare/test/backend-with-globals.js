// The backend, in an application that has installed the globals that Bare keeps in modules. More cases can run so.
import 'bare-abort-controller/global';
import 'bare-process/global';
import { ReadableStream } from 'bare-stream/web';

// The other two web streams are left out: they call `close()` and `flush()` before the first write.
globalThis.ReadableStream = ReadableStream;

export { createBackend } from '../src/backend.ts';
