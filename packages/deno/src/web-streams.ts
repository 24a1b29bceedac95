import type { Readable } from 'node:stream';

/** What `StreamBridge.toWeb` made of `stream`, but able to be canceled. In an older Deno, that throws a `TypeError`. */
export function cancelable(web: object, stream: object): object {
	if ('readable' in web) return { ...web, readable: cancelable(web.readable as object, stream) };
	if (!(web instanceof ReadableStream)) return web;
	const reader = web.getReader();
	return new ReadableStream(
		{
			async pull(controller) {
				const { done, value } = await reader.read();
				if (done) controller.close();
				else controller.enqueue(value);
			},
			cancel: (reason) => void (stream as Readable).destroy(reason ?? abortError()),
		},
		{ highWaterMark: 0 },
	);
}

const abortError = (): Error =>
	Object.assign(new Error('The operation was aborted'), { name: 'AbortError', code: 'ABORT_ERR' });
