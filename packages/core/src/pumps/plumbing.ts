import type { Channel, Pending } from '../backend/channel.ts';
import type { Command } from '../command/command.ts';
import type { DescriptorPlan, StdioPlan } from '../stdio/plan.ts';
import { together } from '../system/promises.ts';
import { Inlet } from './inlet.ts';
import { Outlet, type OutletEvents } from './outlet.ts';
import { openTargets } from './targets.ts';

type Emitter = Record<'on' | 'off', (event: 'error', listener: (error: unknown) => void) => unknown>;

const isShared = ({ stream, slot }: DescriptorPlan): boolean =>
	stream !== undefined && slot.type === 'inherit' && slot.descriptor > 2;

/** Every pipe between this process and one child. It can exist before the child does, holding nothing open. */
export class Plumbing {
	readonly inlets: Inlet[] = [];
	readonly outlets: Outlet[] = [];
	/** The inlets, and then the outlets. */
	readonly #ends: readonly (Inlet | Outlet)[];
	readonly #command: Command;
	readonly #events: OutletEvents;
	/** The caller's own streams that the child uses directly. Their errors still fail the run. */
	readonly #shared: Emitter[] = [];
	readonly #held: Emitter[] = [];
	readonly #descriptors: StdioPlan['descriptors'];
	#resumes: (() => void)[] | undefined;
	#releaseTargets: (() => boolean) | undefined;

	constructor(command: Command, { descriptors }: StdioPlan, events: OutletEvents) {
		const { host } = command.backend;
		this.#command = command;
		this.#events = events;
		this.#descriptors = descriptors;
		for (const plan of descriptors) {
			if (isShared(plan)) this.#shared.push(plan.stream as Emitter);
			if (plan.direction === 'input') this.inlets.push(new Inlet(plan, host, events.fail));
			if (plan.direction === 'output') this.outlets.push(new Outlet(plan, host, events));
		}
		this.#ends = [...this.inlets, ...this.outlets];
	}

	/** The input on a descriptor, if the caller may write to it. */
	inlet(descriptor: number): Inlet | undefined {
		return this.inlets.find(({ plan }) => plan.descriptor === descriptor && plan.isExposed);
	}

	/** The output on a descriptor, if the caller may read it. */
	outlet(descriptor: number): Outlet | undefined {
		return this.outlets.find(({ plan }) => plan.descriptor === descriptor && plan.isExposed);
	}

	/** For a run that is queued: the caller's streams may fail meanwhile, and with no listener would end this process. */
	hold(): void {
		this.#suspendShared();
		for (const { stream, endpoints, transforms } of this.#descriptors) {
			const items = [...endpoints, ...transforms].filter(({ kind }) => kind === 'nodeStream' || kind === 'duplex');
			for (const each of [stream ?? [], items.map(({ value }) => value)].flat() as Emitter[]) {
				each.on('error', this.#events.fail);
				this.#held.push(each);
			}
		}
	}

	/** Opens the files and streams. Inputs go first, so that a missing one empties no output file. */
	open(): void {
		this.#suspendShared();
		for (const inlet of this.inlets) inlet.open(this.#command);
		for (const outlet of this.outlets) outlet.open();
		for (const stream of this.#shared) stream.on('error', this.#events.fail);
		this.#releaseTargets = openTargets(this.outlets, this.#command, this.#events);
	}

	/** Starts pumping, or with no channels, winds up for a child that never started. */
	connect(channels: readonly (Channel | undefined)[]): void {
		for (const each of this.#ends) each.connect(channels[each.plan.descriptor]);
	}

	/** For after the exit: closes the inputs, and is pending until all the output has been delivered. */
	finish(): Pending {
		for (const inlet of this.inlets) inlet.cut();
		if (this.#resumes) this.#releaseStreams(this.#resumes.splice(0));
		return together(this.#ends.map(({ done }) => done));
	}

	/** Stops waiting for descendants that hold a pipe open, and says whether they had all stopped writing. */
	async drain(): Promise<boolean> {
		return !(await Promise.all(this.outlets.map((outlet) => outlet.drain()))).includes(false);
	}

	/** Stops holding the output back for slow readers, which then find the rest waiting for them. */
	hurry(): void {
		for (const { taps } of this.outlets) taps.hurry();
	}

	/** Stops waiting for anything, and says whether that lost output. */
	abort(): boolean {
		const unfinished = this.outlets.filter(({ closure }) => !closure);
		for (const outlet of unfinished) outlet.destroy();
		return this.#releaseTargets?.() || unfinished.length > 0;
	}

	/** Undoes what `hold` and `open` did to the caller's streams. */
	#releaseStreams(resumes: readonly (() => void)[]): void {
		for (const resume of resumes) resume();
		for (const stream of [...this.#shared, ...this.#held]) stream.off('error', this.#events.fail);
	}

	/** What the child may read directly is left to it alone. */
	#suspendShared(): void {
		const { streams } = this.#command.backend.host;
		this.#resumes ??= this.#descriptors
			.filter((plan) => isShared(plan) && plan.descriptor !== 1 && plan.descriptor !== 2)
			.flatMap(({ stream }) => streams?.suspend?.(stream as object) ?? []);
	}
}
