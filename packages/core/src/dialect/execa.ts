import type { Conventions } from '../call/conventions.ts';
import { checkCommandOption, isCommandOption, isRuntimeOption } from '../command/validate.ts';
import type { DescriptorPlan } from '../stdio/plan.ts';
import { type Fields, isBytes } from '../system/shapes.ts';

/** The conventions of `polyspawn/execa`. */
export const EXECA_CONVENTIONS: Conventions = {
	checkOptions,
	checkStdio,
	// Where the core reports a contradiction, execa lets the pipe win.
	destinationOptions: (options) =>
		options.stdin === 'ignore' || options.stdin === 'inherit' ? { ...options, stdin: 'pipe' } : options,
	// execa goes on decoding UTF-16, although a generator's text travels as UTF-8.
	encodingAfterText: (encoding) => (encoding === 'utf16le' ? encoding : 'utf8'),
	// Tests compare whole results, so there is no new key unless it was asked for.
	reports: (option, options) => options[option] !== undefined,
	needsCurrentDirectory: true,
};

/** execa ignores an option that it does not know, and leaves some to Node, whose complaint is then a failed run. */
function checkOptions(options: Fields): Error | undefined {
	let lateError: Error | undefined;
	for (const name of Object.keys(options).filter(isCommandOption)) {
		try {
			checkCommandOption(name, options[name]);
		} catch (error) {
			if (!isRuntimeOption(name)) throw error;
			lateError ??= Object.assign(error as Error, { code: 'ERR_INVALID_ARG_TYPE' });
		}
	}
	return lateError;
}

/** The core could serve these values. They are refused so that a program which counts on execa's error still gets it. */
function checkStdio(descriptors: readonly DescriptorPlan[], isSync: boolean): Error | undefined {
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
