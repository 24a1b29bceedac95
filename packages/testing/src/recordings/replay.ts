import { Buffer } from 'node:buffer';
import { MASK, REPLAYED_CUT, type ReplayedCut } from '../core.ts';
import type { FakeCall } from '../fake/call.ts';
import { Expectation } from '../fake/expectation.ts';
import { joinCommand } from '../processes/command-line.ts';
import { messageOf } from '../text/show.ts';
import { fitsParts } from '../text/wildcards.ts';
import { type RecordedOutput, type RecordedRun, readRecording, toPortable } from './format.ts';

const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;

/** An expectation for each run of a recording. */
export function loadReplay(file: string): Expectation[] {
	const { runs, document } = readRecording(file);
	return runs.map((run, index) => {
		try {
			return new Replay(run);
		} catch (error) {
			throw new Error(`${document.locate(['runs', index])}: ${messageOf(error)}`);
		}
	});
}

/** It answers one call, so a command that was run twice gets its two results in order. */
class Replay extends Expectation {
	override readonly endsAtSignal: boolean;
	override readonly cut: ReplayedCut;
	readonly #command: readonly string[];

	constructor({ command, stdout, stderr, untilKilled = false, cutOff, ...rest }: RecordedRun) {
		const { messages, exitCode, signal, spawnError } = rest;
		const delay = untilKilled ? Number.POSITIVE_INFINITY : 0;
		const outputs = { stdout: toOutput(stdout), stderr: toOutput(stderr) };
		super((call) => isCommand(command, call), { ...outputs, messages, exitCode, signal, spawnError, delay, times: 1 });
		this.endsAtSignal = untilKilled;
		this.cut = cutOff ? { [REPLAYED_CUT]: { 1: cutOff.stdout, 2: cutOff.stderr } } : {};
		this.#command = command;
	}

	override get program(): string | undefined {
		return this.#command[0];
	}

	protected override describe(): string {
		return joinCommand(this.#command);
	}
}

/** A secret was masked in the recording, and may well be another one now. */
function isCommand(recorded: readonly string[], { file, args }: FakeCall): boolean {
	const words = [file, ...args].map(toPortable);
	return (
		words.length === recorded.length &&
		recorded.every((word, index) => fitsParts(word.normalize().split(MASK), (words[index] as string).normalize()))
	);
}

function toOutput(output: RecordedOutput | undefined): string | Uint8Array | undefined {
	if (typeof output !== 'object') return output;
	if (!BASE64.test(output.base64)) throw new Error('Its output is not base64.');
	return Buffer.from(output.base64, 'base64');
}
