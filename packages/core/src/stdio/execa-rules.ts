import { isBytes } from '../system/shapes.ts';
import type { DescriptorPlan } from './plan.ts';

/**
 * The stdio values that execa refuses and the core could serve. Its dialect refuses them too, so that a program which
 * counts on the error still gets it. Throws what execa throws, and returns what execa reports as a failed run.
 */
export function checkExecaRules(
	descriptors: readonly DescriptorPlan[],
	isSync: boolean | undefined,
): Error | undefined {
	const remedy = "The functions of 'polyspawn' itself accept it.";
	for (const { descriptor, name, direction, endpoints, isExposed } of descriptors) {
		if (!isExposed && endpoints[0]?.kind === 'nodeStream') {
			const message = `The \`${name}\` option is a stream with no file descriptor. Write [stream, "pipe"]. ${remedy}`;
			const error = Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARG_VALUE' });
			if (isSync) throw error;
			return error;
		}
		const data = isSync && descriptor > 2 && direction === 'input' && endpoints.find(({ kind }) => kind === 'iterable');
		if (data) {
			const what = Array.isArray(data.value) && isBytes(data.value[0]) ? 'a Uint8Array' : 'an iterable';
			throw new TypeError(`Only \`stdin\`, not \`${name}\`, can be ${what} with synchronous methods. ${remedy}`);
		}
		if (!isSync && isExposed && endpoints.some(({ kind, value }) => kind === 'descriptor' && value > 2)) {
			throw new TypeError(`The \`${name}\` option can only combine descriptors 0 to 2 with other values. ${remedy}`);
		}
	}
	return undefined;
}
