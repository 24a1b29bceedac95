import { type Fields, isPlainObject } from '../system/shapes.ts';

/** The options that take either one value, or an object with a value for each descriptor. */
export const PER_DESCRIPTOR_OPTIONS: readonly string[] = [
	'buffer',
	'lines',
	'maxBuffer',
	'stripFinalNewline',
	'verbose',
];

const STANDARD_NAMES = ['stdin', 'stdout', 'stderr'];

/** The option that sets a descriptor: `stdout`, `stdio[3]`. */
export const descriptorName = (descriptor: number): string => STANDARD_NAMES[descriptor] ?? `stdio[${descriptor}]`;

/** The number that `'stdout'` or `'fd3'` stands for. */
export function descriptorNumber(name: unknown): number | undefined {
	if (typeof name !== 'string') return undefined;
	if (STANDARD_NAMES.includes(name)) return STANDARD_NAMES.indexOf(name);
	return /^fd\d+$/.test(name) ? Number(name.slice(2)) : undefined;
}

/** An option's value for one descriptor. `stdout` wins over `fd1`, which wins over `all`. */
export function valueFor(option: unknown, descriptor: number | 'ipc'): unknown {
	if (!isPlainObject(option)) return option;
	const own = (key: string): unknown => (Object.hasOwn(option, key) ? option[key] : undefined);
	if (descriptor === 'ipc') return own('ipc');
	const shared = descriptor === 1 || descriptor === 2 ? own('all') : undefined;
	return own(descriptorName(descriptor)) ?? own(`fd${descriptor}`) ?? shared;
}

/** Refuses a key that names no output among the `count` descriptors. */
export function checkDescriptorKeys(options: Fields, count: number): void {
	for (const name of PER_DESCRIPTOR_OPTIONS) {
		const option = options[name];
		if (!isPlainObject(option)) continue;
		for (const key of Object.keys(option)) {
			if (key === 'all' || key === 'ipc') continue;
			const descriptor = descriptorNumber(key);
			if (!descriptor) {
				throw new TypeError(
					`"${name}.${key}" is invalid: the keys are "stdout", "stderr", "all", "ipc", "fd3" and so on.`,
				);
			}
			if (descriptor >= count) {
				throw new TypeError(`"${name}.${key}" is invalid: that file descriptor does not exist. Add it to \`stdio\`.`);
			}
		}
	}
}
