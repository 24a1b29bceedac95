import type { Execution } from '../execution/execution.ts';
import type { Outlet } from '../pumps/outlet.ts';
import type { Output } from '../pumps/output.ts';
import { displayValue } from '../text/display.ts';
import { createDecoder, createRenderer, isBinary } from '../text/encoding.ts';
import { OutputIterator } from './iterate.ts';
import { bothOutputs } from './select.ts';

/** Turns one outlet's chunks into text, whatever they are. Called with nothing at the end. */
export function createTextReader({ command }: Execution, { plan }: Outlet): (chunk?: unknown) => string {
	const { host } = command.backend;
	if (plan.objectMode)
		return (chunk) => (chunk === undefined ? '' : displayValue(chunk, host) + (command.settings.delimiter ?? '\n'));
	// Bytes that the result leaves as they are have to be read as something.
	const encoding = plan.encoding === 'buffer' ? 'utf8' : plan.encoding;
	const decoder = isBinary(encoding) ? createRenderer(encoding, host) : createDecoder(encoding, host);
	return (chunk) => (chunk === undefined ? decoder.end() : decoder.write(chunk as Uint8Array));
}

/** Calls `onText` with what an output has produced so far, and then with each piece as it comes. */
export function tapText(execution: Execution, output: Output, onText: (outlet: Outlet, text: string) => void): void {
	output.tap((outlet) => {
		const read = createTextReader(execution, outlet);
		const write = (chunk?: unknown): void => {
			const text = read(chunk);
			if (text !== '') onText(outlet, text);
		};
		return { write, finish: () => write() };
	});
}

/** `subprocess.output()`. */
export function iterateText(execution: Execution, onEnd: () => Promise<unknown>): OutputIterator {
	const splitterOf = (outlet: Outlet) => {
		const read = createTextReader(execution, outlet);
		return (chunk?: unknown): object[] => {
			const text = read(chunk);
			return text === '' ? [] : [{ source: outlet.plan.name, text }];
		};
	};
	return new OutputIterator(bothOutputs(execution), splitterOf, onEnd);
}
