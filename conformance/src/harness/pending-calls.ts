// A worker that hangs can no longer say why, so it journals each wait as that begins and ends.

const pending = new Set<{ readonly call: string }>();
let report: (calls: string[]) => void = () => {};

/** Forgets the calls of the last case, and has `listener` told of those that are under way at each change. */
export function watchCalls(listener: (calls: string[]) => void): void {
	pending.clear();
	report = listener;
}

/** Does `action`, and gives what it gives. Should that never come, the failure names `call`. */
export function waitingFor<Value>(call: string, action: () => Value): Value {
	const entry = { call };
	const tell = (): void => report([...pending].map((each) => each.call));
	const done = (): void => void (pending.delete(entry) && tell());
	pending.add(entry);
	tell();
	let value: Value | undefined;
	try {
		value = action();
		return value;
	} finally {
		const promise = value as PromiseLike<unknown> | undefined;
		if (typeof promise?.then === 'function') promise.then(done, done);
		else done();
	}
}
