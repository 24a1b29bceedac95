/** One value of every kind that a message can hold. It closes over nothing, so that a script can be given it as text. */
export function richValue() {
	const cycle = { name: 'cycle', members: new Set() };
	cycle.members.add(cycle);
	const error = Object.assign(new RangeError('Too far.', { cause: new Error('Below.') }), { code: 'E_FAR' });
	const holes = [1];
	holes[2] = 3;
	return {
		absent: undefined,
		numbers: [Number.NaN, -0, Number.POSITIVE_INFINITY, 0.1 + 0.2, 2 ** 53, 1e21, 5e-324, -(2n ** 80n)],
		texts: ['', 'a\nb\0\u2028', '水😀', '\ud800'],
		dates: [new Date(86_400_000), new Date(Number.NaN)],
		pattern: /a\/[b-d]+/giu,
		map: new Map([[{ key: 1 }, new Set([null, undefined])]]),
		binary: [
			Uint8Array.of(0, 128, 255).subarray(1),
			Float64Array.of(1.5, -0),
			BigInt64Array.of(-1n),
			Uint8Array.of(1, 2, 3).buffer,
			new DataView(Uint8Array.of(4, 5).buffer),
		],
		boxed: [Object('text'), Object(1)],
		errors: [error, new AggregateError([new TypeError('One.')], 'Several.')],
		holes,
		cycle,
		again: cycle,
	};
}

/** A text that two values share only if they have the same classes, content and shared references. */
export function fingerprint(value, seen = []) {
	if (typeof value !== 'object' || value === null) {
		return `${typeof value} ${typeof value === 'string' ? JSON.stringify(value) : Object.is(value, -0) ? '-0' : value}`;
	}
	if (seen.includes(value)) return `#${seen.indexOf(value)}`;
	seen.push(value);
	const entries = (keys) => keys.map((key) => `\n${key}: ${fingerprint(value[key], seen)}`);
	const content = () => {
		if (value instanceof ArrayBuffer) return new Uint8Array(value);
		if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
		if (value instanceof Error)
			return entries([...new Set(['name', 'message', 'cause', 'errors', ...Object.keys(value)])]);
		if (value instanceof Date) return [value.getTime()];
		if (value instanceof Map) return [...value].flat().map((item) => fingerprint(item, seen));
		if (value instanceof Set) return [...value].map((item) => fingerprint(item, seen));
		if (Array.isArray(value)) return [value.length, ...entries(Object.keys(value))];
		return Object.getPrototypeOf(value) === Object.prototype ? entries(Object.keys(value)) : [String(value), +value];
	};
	return `${Object.getPrototypeOf(value).constructor.name}(${content().join()})`;
}
