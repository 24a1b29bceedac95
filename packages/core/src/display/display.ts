import type { ProcessBackend } from '../backend/backend.ts';
import type { Pending } from '../backend/channel.ts';
import type { Execution } from '../execution/execution.ts';
import type { Settled } from '../result/outcome.ts';
import type { DescriptorPlan } from '../stdio/plan.ts';
import { createTextReader } from '../subprocess/text.ts';
import { colorWish, usesColor } from '../system/color.ts';
import { atExit, type Unhook } from '../termination/exit-hook.ts';
import { escapeControls } from '../text/controls.ts';
import { colorOf, type Paint, painter, STYLES } from './colors.ts';
import { LineCleaner } from './line-cleaner.ts';
import { Progress } from './progress.ts';
import { Screen } from './screen.ts';
import { judge, MARKS } from './verdict.ts';
import { clip, pad, widthOf } from './width.ts';

/** `runAll()`'s `output` option. */
export type OutputMode = 'prefixed' | 'grouped';

/** A command to show. */
interface Shown {
	readonly execution: Execution;
	readonly name: string | undefined;
}

/** A command that has no name goes by this much of its text: less in front of every line than in a heading. */
const [PREFIX_COLUMNS, HEADING_COLUMNS] = [24, 60];
/** A block is printed early once it holds this many characters. */
const LARGEST_BLOCK = 16 * 1024 * 1024;

/** Shows a batch to a person: its commands' output, its progress, or both. */
export class Display {
	readonly screen: Screen;
	readonly #names: readonly string[];
	readonly #paints: Readonly<Record<1 | 2, Paint>>;
	readonly #progress: Progress | undefined;
	/** The lines so far of each command, under `output: 'grouped'`. */
	readonly #blocks: { lines: string[]; size: number }[] | undefined;
	/** For each output that is being followed, what shows its unfinished line. */
	readonly #flushes = new Set<() => void>();
	readonly #unhook: Unhook | undefined;

	constructor(jobs: readonly Shown[], backend: ProcessBackend, mode: OutputMode | undefined, showsProgress: boolean) {
		const { host } = backend;
		this.screen = new Screen(host);
		this.#names = jobs.map((job) => nameOf(job, mode === 'prefixed' ? PREFIX_COLUMNS : HEADING_COLUMNS));
		this.#paints = { 1: painter(usesColor(host, 1)), 2: painter(usesColor(host, 2)) };
		const isOurs = !jobs.some(({ execution }) => printsToTerminal(execution));
		this.#progress = showsProgress ? new Progress(host, this.screen, this.#names, isOurs) : undefined;
		this.#blocks = mode === 'grouped' ? jobs.map(() => ({ lines: [], size: 0 })) : undefined;
		// A host that cleans up from outside has no hook that can stay in place.
		this.#unhook = host.runAfterDeath ? undefined : atExit(backend, () => void this.#interrupt());
		// One long name does not push every other command's lines aside.
		const width = this.#names.reduce((widest, name) => Math.max(widest, Math.min(widthOf(name), PREFIX_COLUMNS)), 0);
		for (const [index, { execution }] of jobs.entries()) {
			execution.onStart = () => {
				this.#progress?.started(index);
				for (const descriptor of mode ? ([1, 2] as const) : []) {
					const prefix = this.#paints[descriptor](`${pad(this.#names[index] as string, width)} |`, colorOf(index));
					this.#follow(execution, descriptor, (lines) => {
						const prefixed = (line: string): string => `${prefix} ${line}`;
						if (this.#blocks) return void this.#gather(index, lines);
						this.screen.print(descriptor, lines.map(prefixed));
						const fault = lines.length > 0 && this.screen.faultOf(descriptor);
						if (fault) execution.run.fail(fault);
					});
				}
			};
		}
	}

	ended(index: number, result: Settled): void {
		const verdict = judge(result);
		const hasNothingToShow = verdict.kind === 'stopped' && this.#blocks?.[index]?.lines.length === 0;
		if (this.#blocks && !hasNothingToShow)
			this.#printBlock(index, this.#paints[1](...MARKS[verdict.kind]), verdict.text);
		this.#progress?.ended(index, verdict);
	}

	close(): Pending | void {
		this.#progress?.close();
		return this.#unhook?.();
	}

	/** This process is ending. What a stuck command printed last is what a person will want to see. */
	#interrupt(): void {
		this.#progress?.hideStatus();
		for (const flush of this.#flushes) flush();
		for (const [index, { lines }] of this.#blocks?.entries() ?? [])
			if (lines.length > 0) this.#printBlock(index, this.#paints[1](...MARKS.stopped), 'interrupted');
	}

	/** Calls `onLines` with the lines of one output, if that comes to this process. */
	#follow(execution: Execution, descriptor: number, onLines: (lines: string[]) => void): void {
		const { secrets, call, backend } = execution.command;
		const outlet = execution.plumbing.outlet(descriptor);
		if (!outlet) return;
		const read = createTextReader(execution, outlet);
		const cleaner = new LineCleaner(secrets, colorWish(backend.host) !== false);
		const flush = (): void => {
			if (this.#flushes.delete(flush)) onLines([...cleaner.write(read()), ...cleaner.end()]);
		};
		this.#flushes.add(flush);
		outlet.attach({
			// As for a pipe, outgrowing the default `maxBuffer` only ends the capture: a server may print for days.
			isPipe: call.options.maxBuffer === undefined,
			write: (chunk) => onLines(cleaner.write(read(chunk))),
			finish: flush,
		});
	}

	#gather(index: number, lines: readonly string[]): void {
		const block = this.#blocks?.[index];
		if (!block) return;
		for (const line of lines) block.size += line.length + 1;
		for (const line of lines) block.lines.push(line);
		if (block.size > LARGEST_BLOCK) this.#printBlock(index, '…', 'so far');
	}

	#printBlock(index: number, mark: string, state: string): void {
		const paint = this.#paints[1];
		const heading = `${mark} ${paint(this.#names[index] as string, colorOf(index))} ${paint(state, STYLES.dim)}`;
		const [block] = this.#blocks?.splice(index, 1, { lines: [], size: 0 }) ?? [];
		this.screen.print(1, [heading, ...(block?.lines ?? [])]);
	}
}

function nameOf({ name, execution: { command } }: Shown, columns: number): string {
	return name === undefined
		? clip(escapeControls(command.show().command), columns)
		: escapeControls(command.secrets.plain(name));
}

/** Whether a command, or its log, prints on this process's terminal past the display. */
function printsToTerminal({ plan, command, isLogged }: Execution): boolean {
	const isTerminal = (descriptor: number): boolean => command.backend.host.isTerminal?.(descriptor) === true;
	const prints = ({ slot, endpoints }: DescriptorPlan): boolean =>
		(slot.type === 'inherit' && isTerminal(slot.descriptor)) ||
		endpoints.some(({ kind, value }) => kind === 'descriptor' && isTerminal(value));
	return isLogged || plan.descriptors.slice(1).some(prints);
}
