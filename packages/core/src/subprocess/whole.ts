import type { Command } from '../command/command.ts';
import { Capture } from '../pumps/capture.ts';
import type { Outlet } from '../pumps/outlet.ts';
import { parseJson } from '../result/json.ts';
import { capturedValue } from '../result/values.ts';
import { concatenate, toBytes } from '../text/bytes.ts';
import { LineSplitter } from '../text/lines.ts';
import { type Stage, takeOver } from './stage.ts';

/** The methods that give all of stdout at once. */
type Form = 'text' | 'json' | 'lines' | 'bytes';

/** Runs one of those methods. It rejects as the subprocess does. */
export async function readWhole({ execution, promise }: Stage, form: Form): Promise<unknown> {
	const { command } = execution;
	const outlet = execution.plumbing.outlet(1);
	// After a refusal the caller has no other promise to catch.
	takeOver(promise);
	const refuse = (problem: string): TypeError =>
		new TypeError(`\`${form}()\` reads the captured stdout, but ${problem}.`);
	if (!outlet) throw refuse("that is not a pipe to this process. Add 'pipe' to the `stdout` option");
	if (!outlet.plan.buffer) throw refuse('`buffer` is false');
	if (outlet.plan.objectMode) throw refuse('a transform has made objects of it. Await the result instead');
	await promise;
	const { capture, plan } = outlet;
	if (!capture) throw refuse('that was piped, and outgrew `maxBuffer`');

	if (form === 'bytes') return concatenate(chunksOf(outlet, command));
	// Hex and base64 are text for `text()` alone: they have no lines, and are no JSON.
	const isReadAsUtf8 = plan.encoding === 'buffer' || (form !== 'text' && /^(hex|base64)/.test(plan.encoding));
	const source = isReadAsUtf8 ? recapture(outlet, command) : capture;
	const textOf = (stripFinalNewline: boolean): string =>
		capturedValue(
			[{ pieces: source.pieces, plan: { ...source.plan, lines: false, stripFinalNewline } }],
			command,
		) as string;
	if (form === 'text') return textOf(plan.stripFinalNewline);
	if (form === 'json') return parseJson(textOf(false), command);
	return new LineSplitter(plan.delimiter, !plan.stripFinalNewline).end(textOf(false));
}

const chunksOf = ({ history, plan }: Outlet, { backend }: Command): Uint8Array[] =>
	history.pieces.map(({ chunk }) => toBytes(chunk, backend.host, plan.name));

function recapture(outlet: Outlet, command: Command): Capture {
	const capture = new Capture({ ...outlet.plan, encoding: 'utf8' }, Number.POSITIVE_INFINITY, command.backend.host);
	for (const chunk of chunksOf(outlet, command)) capture.write(chunk);
	capture.end();
	return capture;
}
