import type { Pipe } from '../runtime.ts';

/** Whether a descriptor of this process is a terminal. */
export const isTerminal = (descriptor: number): boolean => require('bare-tty').isatty(descriptor);

/** `Host.terminalWidth`. */
export function terminalWidth(descriptor: number): number | undefined {
	if (!isTerminal(descriptor)) return undefined;
	const stream: Pipe & { readonly columns: number } = new (require('bare-tty').WriteStream)(descriptor);
	const { columns } = stream;
	stream.destroy();
	return columns || undefined;
}
