/**
 * Whether `items` is made of these parts, in order, with anything between two of them. Each part is taken at its first
 * place, which is always right and never backtracks.
 */
export function fitsParts<Part extends { readonly length: number }>(
	parts: readonly Part[],
	items: Part,
	isAt: (part: Part, position: number) => boolean = (part, position) =>
		String(items).startsWith(String(part), position),
): boolean {
	const [first, ...middle] = parts as [Part, ...Part[]];
	const last = middle.pop();
	if (last === undefined) return first.length === items.length && isAt(first, 0);
	const end = items.length - last.length;
	if (first.length > end || !isAt(first, 0) || !isAt(last, end)) return false;
	let position = first.length;
	for (const part of middle) {
		while (position + part.length <= end && !isAt(part, position)) position++;
		position += part.length;
	}
	return position <= end;
}
