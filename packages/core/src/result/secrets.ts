import type { Command } from '../command/command.ts';
import { DESCRIBED_LENGTH, isBytes, isError, isObject } from '../system/shapes.ts';
import { createRedactor } from '../text/redact.ts';

/** As deep as `console.log` looks, and then some. */
const DEPTH = 6;

/** Whether printing a value could show a secret. */
export function holdsSecret(value: unknown, command: Command, depth = DEPTH, seen = new Set<unknown>()): boolean {
	if (typeof value === 'string') return command.redact(value) !== value;
	if (!isObject(value) || depth === 0 || seen.has(value)) return false;
	if (isBytes(value)) return holdsSecret(command.backend.host.decode(value, 'utf8'), command);
	seen.add(value);
	const hidden = isError(value) ? [value.message, value.stack, value.cause, value.errors] : [];
	const items = value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
	return [...hidden, ...items].some((item) => holdsSecret(item, command, depth - 1, seen));
}

/** The cause itself, or, if it holds a secret, a copy that does not. */
export function maskCause(cause: unknown, command: Command, depth = DEPTH): unknown {
	if (!holdsSecret(cause, command)) return cause;
	if (typeof cause === 'string') return command.redact(cause);
	if (depth === 0 || !isObject(cause) || isBytes(cause)) return '***';
	const mask = (value: unknown): unknown => maskCause(value, command, depth - 1);
	if (Array.isArray(cause)) return cause.map(mask);
	const fields = Object.fromEntries(Object.entries(cause).map(([key, value]) => [key, mask(value)]));
	if (!isError(cause)) return fields;
	const copy = new Error(command.redact(cause.message), 'cause' in cause ? { cause: mask(cause.cause) } : undefined);
	Object.defineProperty(copy, 'name', { value: cause.name, writable: true, configurable: true });
	if ('errors' in cause) fields.errors = mask(cause.errors);
	return Object.assign(copy, fields, { stack: mask(cause.stack) });
}

/** The error of a call that was refused, with no secret in the value that it quotes. `option` may be the wrong value. */
export function maskRefusal(error: unknown, option: unknown): unknown {
	if (!(error instanceof TypeError)) return error;
	const secrets = [option].flat().filter((secret) => typeof secret === 'string');
	const redact = createRedactor(secrets.flatMap((secret) => [secret, secret.slice(0, DESCRIBED_LENGTH)]));
	const { message, stack = '' } = error;
	return redact(message) === message ? error : Object.assign(error, { message: redact(message), stack: redact(stack) });
}

/** The output stays exact, so a field that holds a secret is kept out of sight instead: printing skips it. */
export function hideSecretFields(error: Error, names: readonly string[], command: Command): void {
	for (const name of names) {
		if (holdsSecret(Reflect.get(error, name), command)) Object.defineProperty(error, name, { enumerable: false });
	}
}
