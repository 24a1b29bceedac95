const pollMs = 10;

/** Resolves after this many milliseconds. For showing that something does not happen; otherwise use `waitUntil`. */
export function delay(milliseconds: number): Promise<void> {
	return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Resolves with the first truthy value of `condition`. The case's time limit bounds the wait. */
export async function waitUntil<Value>(condition: () => Value | PromiseLike<Value>): Promise<Value> {
	for (;;) {
		const value = await condition();
		if (value) return value;
		await delay(pollMs);
	}
}

/** Resolves with all that an iterable yields. */
export async function collect<Item>(iterable: AsyncIterable<Item> | Iterable<Item>): Promise<Item[]> {
	const items: Item[] = [];
	for await (const item of iterable) items.push(item);
	return items;
}
