import type { Channel } from './channel.ts';

/** A shell's open descriptors. */
export class Descriptors {
	readonly #channels: Map<number, Channel>;

	/** Takes over one hold on each channel. */
	constructor(channels: Iterable<readonly [number, Channel]>) {
		this.#channels = new Map(channels);
	}

	get(descriptor: number): Channel | undefined {
		return this.#channels.get(descriptor);
	}

	entries(): [number, Channel][] {
		return [...this.#channels];
	}

	/** Takes over one hold on `channel`. Without one, the descriptor is closed. */
	set(descriptor: number, channel: Channel | undefined): void {
		const previous = this.#channels.get(descriptor);
		if (channel) this.#channels.set(descriptor, channel);
		else this.#channels.delete(descriptor);
		previous?.release();
	}

	/** Returns a function that puts these descriptors back as they are now. */
	save(descriptors: readonly number[]): () => void {
		const saved = descriptors.map((descriptor) => [descriptor, this.get(descriptor)?.retain()] as const);
		return () => {
			for (const [descriptor, channel] of saved) this.set(descriptor, channel);
		};
	}

	copy(): Descriptors {
		return new Descriptors(this.entries().map(([descriptor, channel]) => [descriptor, channel.retain()]));
	}

	closeAll(): void {
		for (const [descriptor] of this.entries()) this.set(descriptor, undefined);
	}
}
