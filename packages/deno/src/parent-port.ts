import type { Host, MessagePort } from '@polyspawn/core';

/** The channel to the parent. Deno turns a JSON integer above 2 ** 53 into a BigInt, which is undone here. */
export function parentPort(shared: Host): MessagePort | undefined {
	const port = shared.parentPort?.();
	if (!port) return undefined;
	const { listen } = port;
	port.listen = (onValue, onClose) => listen((value) => onValue(withNumbers(value)), onClose);
	return port;
}

function withNumbers(json: unknown): unknown {
	if (typeof json === 'bigint') return Number(json);
	if (typeof json !== 'object' || json === null) return json;
	if (Array.isArray(json)) return json.map(withNumbers);
	return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, withNumbers(item)]));
}
