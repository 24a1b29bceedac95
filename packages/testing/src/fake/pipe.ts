import type { Source } from 'polyspawn';

/** What a fake process writes, on its way to the core. */
export class OutputPipe implements Source {
	readonly #chunks: Uint8Array[] = [];
	#ended = false;
	#wake: (() => void) | undefined;

	push(chunk: Uint8Array): void {
		if (this.#ended || chunk.length === 0) return;
		this.#chunks.push(chunk);
		this.#wake?.();
	}

	end(): void {
		this.#ended = true;
		this.#wake?.();
	}

	async read(): Promise<Uint8Array | undefined> {
		if (this.#chunks.length === 0 && !this.#ended) {
			await new Promise<void>((wake) => {
				this.#wake = wake;
			});
		}
		return this.#chunks.shift();
	}

	close(): void {
		this.#chunks.length = 0;
		this.end();
	}
}
