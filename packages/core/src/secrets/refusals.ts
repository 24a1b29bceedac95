import { hasMethod, isError } from '../system/shapes.ts';
import type { Secrets } from './secrets.ts';
import { holdsSecret, maskValue } from './values.ts';

/** An error that a function of ours throws, with no secret in the values that it quotes. It keeps its class. */
export function maskRefusal(error: unknown, secrets: Secrets): unknown {
	if (!isError(error) || !holdsSecret(error, secrets)) return error;
	for (const key of new Set(['message', 'stack', 'cause', ...Object.keys(error)])) {
		if (Object.hasOwn(error, key)) Reflect.set(error, key, maskValue(Reflect.get(error, key), secrets));
	}
	return error;
}

/** Runs `action`, and masks whatever it throws. The secrets are only looked at then. */
export function gate<Result>(secrets: () => Secrets, action: () => Result): Result {
	try {
		return action();
	} catch (error) {
		throw maskRefusal(error, secrets());
	}
}

/** The same methods, each behind the gate. `pipe()` is left out: it reports its mistakes as a failed run. */
export function gateMembers(members: object, secrets: Secrets): object {
	if (!secrets.areListed) return members;
	const reject = (error: unknown): Promise<never> => Promise.reject(maskRefusal(error, secrets));
	const gated = Reflect.ownKeys(members).map((key) => {
		const method = Reflect.get(members, key) as (...parameters: unknown[]) => unknown;
		if (key === 'pipe') return [key, method];
		return [
			key,
			(...parameters: unknown[]): unknown => {
				const result = gate(
					() => secrets,
					() => method(...parameters),
				);
				return hasMethod(result, 'then') ? (result as Promise<unknown>).catch(reject) : result;
			},
		];
	});
	return Object.fromEntries(gated);
}
