import { getCancelSignal, run, runSync } from 'polyspawn';
import { typeOf } from '../expect.js';

const url = new URL('file:///a');
run(url, { cwd: url, inputFile: url, stdout: url, cancelSignal: AbortSignal.timeout(1) });
run('a', { stdin: new ReadableStream<Uint8Array>(), stdout: new WritableStream<Uint8Array>() });
run('a', { stdout: [new TransformStream(), { transform: new TransformStream() }] });
typeOf(await getCancelSignal()).is<AbortSignal>();

new Response(run`a`.readableStream());
await new ReadableStream().pipeThrough(run`a`.transformStream()).pipeTo(run`b`.writableStream());

// @ts-expect-error the wrong direction
run('a', { stdout: new ReadableStream() });
// @ts-expect-error needs an event loop
runSync('a', { stdout: new WritableStream() });
// @ts-expect-error the controller is not its signal
run('a', { cancelSignal: new AbortController() });
