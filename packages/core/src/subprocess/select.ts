import { descriptorName, descriptorNumber } from '../call/per-descriptor.ts';
import type { Execution } from '../execution/execution.ts';
import type { Inlet } from '../pumps/inlet.ts';
import { Output } from '../pumps/output.ts';
import { describe, invalid } from '../system/shapes.ts';

/** Stdout and stderr together, or whichever of them can be read. */
export function bothOutputs({ plumbing, command }: Execution): Output {
	return new Output(
		[1, 2].flatMap((descriptor) => plumbing.outlet(descriptor) ?? []),
		command.backend.host,
	);
}

/** The output that a `from` option names. */
export function selectOutput(execution: Execution, from: unknown = 'stdout'): Output {
	if (from === 'all') {
		if (!execution.command.settings.all) throw new TypeError('The "all" option must be true to use "from: \'all\'".');
		const both = bothOutputs(execution);
		if (both.outlets.length === 0) throw unavailable(execution, 1, 'from');
		return both;
	}
	const descriptor = readDescriptor(execution, from, 'from');
	const outlet = execution.plumbing.outlet(descriptor);
	if (!outlet) throw unavailable(execution, descriptor, 'from');
	return new Output([outlet], execution.command.backend.host);
}

/** The input that a `to` option names. */
export function selectInput(execution: Execution, to: unknown = 'stdin'): Inlet {
	const descriptor = readDescriptor(execution, to, 'to');
	const inlet = execution.plumbing.inlet(descriptor);
	if (!inlet) throw unavailable(execution, descriptor, 'to');
	return inlet;
}

function readDescriptor({ plan }: Execution, name: unknown, option: 'from' | 'to'): number {
	const descriptor = name === 'all' ? 1 : descriptorNumber(name);
	if (descriptor === undefined) {
		throw invalid(
			`"${option}"`,
			`${option === 'from' ? '"stdout", "stderr", "all"' : '"stdin"'}, "fd3", "fd4" and so on`,
			name,
		);
	}
	const { direction } = plan.descriptors[descriptor] ?? {};
	const isInput = descriptor < 3 ? descriptor === 0 : direction === 'input';
	if (descriptor >= plan.descriptors.length) {
		throw new TypeError(
			`"${option}" must not be ${name}: that file descriptor does not exist. Add it to the "stdio" option.`,
		);
	}
	if ((descriptor < 3 || direction) && isInput !== (option === 'to')) {
		const remedy = descriptor > 2 && !isInput ? " Make it an input with {value: 'pipe', input: true}." : '';
		throw new TypeError(
			`"${option}" must not be ${name}. It must be a ${isInput ? 'readable' : 'writable'} stream.${remedy}`,
		);
	}
	return descriptor;
}

function unavailable({ command }: Execution, descriptor: number, option: 'from' | 'to'): TypeError {
	const { stdio, [descriptorName(descriptor)]: named } = command.call.options;
	const name =
		stdio === undefined ? descriptorName(descriptor) : Array.isArray(stdio) ? `stdio[${descriptor}]` : 'stdio';
	const given = Array.isArray(stdio) ? stdio[descriptor] : (stdio ?? named);
	const value = Array.isArray(given) ? given[0] : given;
	const shown = typeof value === 'string' ? `'${value}'` : typeof value === 'object' ? 'Stream' : describe(value);
	return new TypeError(
		`The "${name}: ${shown}" option is incompatible with "${option}", which needs a pipe. Add "pipe" to it.`,
	);
}
