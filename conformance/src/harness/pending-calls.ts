// A worker that hangs can no longer say why, so it journals what it waits for while it still can.

/** Most waits are over long before this, and writing each one down would slow a case that reads much. */
const reportAfterMs = 250;

const pending = new Set<{ readonly call: string }>();
let report: (calls: string[]) => void = () => {};
let timer: ReturnType<typeof setTimeout> | undefined;

function tell(): void {
	if (timer !== undefined) clearTimeout(timer);
	timer = undefined;
	report([...pending].map(({ call }) => call));
}

function tellSoon(): void {
	timer ??= setTimeout(() => {
		timer = undefined;
		tell();
	}, reportAfterMs);
}

/** Forgets the calls of the last case, and has `listener` told of those that are under way. */
export function watchCalls(listener: (calls: string[]) => void): void {
	pending.clear();
	report = listener;
}

/** Does `action`, and gives what it gives. Should that be a promise that never settles, the failure names `call`. */
export function waitingFor<Value>(call: string, action: () => Value): Value {
	const value = action();
	const promise = value as PromiseLike<unknown> | undefined;
	if (typeof promise?.then !== 'function') return value;
	const entry = { call };
	const done = (): void => void (pending.delete(entry) && tellSoon());
	pending.add(entry);
	tellSoon();
	promise.then(done, done);
	return value;
}

/** Does `action`, and gives what it gives. Should it never return, the failure names `call`. */
export function blockedIn<Value>(call: string, action: () => Value): Value {
	const entry = { call };
	pending.add(entry);
	tell();
	try {
		return action();
	} finally {
		pending.delete(entry);
		tell();
	}
}
