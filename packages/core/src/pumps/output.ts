import type { Sink } from '../backend/channel.ts';
import type { Host } from '../backend/host.ts';
import type { Absence, Closure, OutputPort } from '../backend/stream-bridge.ts';
import { toBytes } from '../text/bytes.ts';
import { Aligner } from '../text/encoding.ts';
import { allowingAbsence } from './absent-reader.ts';
import type { Outlet } from './outlet.ts';
import type { Tap } from './taps.ts';

/** How a reader is attached. */
interface Attachment extends Pick<Tap, 'isPipe' | 'isBrief'> {
	/** It first gets what has been kept so far. Default: `true`. */
	readonly replays?: boolean | undefined;
	readonly absence?: Absence | undefined;
}

/** What a reader reads: one outlet, or stdout and stderr together. */
export class Output implements OutputPort {
	readonly outlets: readonly Outlet[];
	readonly host: Host;

	constructor(outlets: readonly Outlet[], host: Host) {
		this.outlets = outlets;
		this.host = host;
	}

	get objectMode(): boolean {
		return this.outlets.some(({ plan }) => plan.objectMode);
	}

	get isCaptured(): boolean {
		return this.outlets.every(({ capture }) => capture);
	}

	get isEmpty(): boolean {
		return this.outlets.every(({ history }) => history.pieces.length === 0);
	}

	/** Gives each outlet a tap, after replaying what they have kept in the order it came. Returns a function that detaches them. */
	tap(createTap: (outlet: Outlet) => Tap, { replays = true, absence }: Attachment = {}): () => void {
		const tapped = this.outlets.map((outlet) => ({ outlet, tap: createTap(outlet) }));
		const past = replays
			? tapped.flatMap((entry) => entry.outlet.history.pieces.map((piece) => ({ ...entry, piece })))
			: [];
		for (const { outlet, tap, piece } of past.sort((first, second) => first.piece.order - second.piece.order)) {
			const chunk = outlet.plan.objectMode ? piece.chunk : toBytes(piece.chunk, this.host, outlet.plan.name);
			if (outlet.plan.objectMode || (chunk as Uint8Array).length > 0) tap.write(chunk);
		}
		const detachers = tapped.map(({ outlet, tap }) =>
			outlet.attach(absence ? allowingAbsence(tap, outlet, absence) : tap),
		);
		return () => {
			for (const detach of detachers) detach();
		};
	}

	attach(sink: Sink<unknown>, { isPipe, isBrief, replays, absence }: Attachment = {}): () => void {
		const isMerged = this.outlets.length > 1;
		let open = this.outlets.length;
		return this.tap(
			({ plan }) => {
				// The other output must not land in the middle of a character.
				const aligner = isMerged && plan.encoding === 'utf8' && !plan.objectMode ? new Aligner('utf8') : undefined;
				const writeSome = (bytes: Uint8Array) => (bytes.length > 0 ? sink.write(bytes) : undefined);
				return {
					isReader: true,
					isPipe,
					isBrief,
					write: (chunk) => (aligner ? writeSome(aligner.write(chunk as Uint8Array)) : sink.write(chunk)),
					finish: () => {
						if (aligner) writeSome(aligner.end());
						if (--open > 0) return undefined;
						const { ended, error } = this.#closure();
						return ended ? sink.end() : sink.close(error);
					},
				};
			},
			{ replays, absence },
		);
	}

	watch(listener: (closure: Closure) => void): void {
		let open = this.outlets.length;
		for (const outlet of this.outlets) outlet.watch(() => --open === 0 && listener(this.#closure()));
	}

	destroy(error?: unknown): void {
		for (const outlet of this.outlets) outlet.destroy(error);
	}

	/** Some of its outlets, as an output of their own. */
	only(outlets: readonly Outlet[]): Output {
		return new Output(outlets, this.host);
	}

	/** A reader has left for good. */
	abandon(): void {
		for (const outlet of this.outlets) outlet.abandon();
	}

	#closure(): Closure {
		const closures = this.outlets.map(({ closure }) => closure as Closure);
		const failed = closures.find(({ error }) => error !== undefined);
		return failed ?? { ended: closures.some(({ ended }) => ended) };
	}
}
