import type { Context } from './context.ts';

/** Wraps a chain: what comes before `await next()` runs before its steps, and what follows runs after them. */
export type Middleware = (context: Context, next: () => Promise<void>) => unknown;

/** Runs `body` inside the middleware, the first of it outermost. */
export async function runMiddleware(
	[first, ...others]: readonly Middleware[],
	context: Context,
	body: () => Promise<void>,
): Promise<void> {
	if (first === undefined) return body();
	let inner: Promise<void> | undefined;
	const next = () => {
		inner ??= runMiddleware(others, context, body);
		// Its failure is reported below, whether or not the middleware waits for it.
		inner.catch(() => {});
		return inner;
	};
	try {
		await first(context, next);
	} finally {
		await Promise.allSettled([inner]);
	}
	if (inner === undefined) throw new Error('A middleware did not call next(), so no step of the chain ran.');
	await inner;
}
