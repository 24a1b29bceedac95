/** Whose turn it is. */
export const Turn = { caller: 0, supervisor: 1, nobody: 2 } as const;

/** What crosses between the threads: a JSON value, and bytes by descriptor. */
export interface Letter<Value> {
	readonly value: Value;
	readonly bytes: readonly (Uint8Array | undefined)[];
}

/** Shared memory that can grow. */
export type Memory = SharedArrayBuffer & { grow(length: number): void };

/** The turn, and the length of the JSON. */
const HEADER_BYTES = 8;
const LARGEST_BYTES = 2 ** 32;

/** One letter at a time, in memory that two threads share, so that the reader can block until it comes. */
export class Mailbox {
	readonly memory: Memory;
	readonly #header: Int32Array;

	constructor(memory?: Memory) {
		this.memory = memory ?? Reflect.construct(SharedArrayBuffer, [HEADER_BYTES, { maxByteLength: LARGEST_BYTES }]);
		this.#header = new Int32Array(this.memory, 0, 2);
	}

	/** Leaves a letter, and wakes its reader. */
	send<Value>({ value, bytes }: Letter<Value>, reader: number): void {
		const json = Buffer.from(JSON.stringify([value, Array.from(bytes, (each) => each?.length ?? null)]));
		const parts = [json, ...bytes.filter((each) => each !== undefined)];
		const length = parts.reduce((sum, part) => sum + part.length, HEADER_BYTES);
		if (length > this.memory.byteLength) this.memory.grow(length);
		let offset = HEADER_BYTES;
		for (const part of parts) {
			new Uint8Array(this.memory, offset, part.length).set(part);
			offset += part.length;
		}
		this.#header[1] = json.length;
		this.pass(reader);
	}

	/** Gives the turn away. */
	pass(turn: number): void {
		Atomics.store(this.#header, 0, turn);
		Atomics.notify(this.#header, 0);
	}

	/** Blocks for as long as it is the writer's turn. Gives nothing if the mailbox is closed instead. */
	receive<Value>(writer: number): Letter<Value> | undefined {
		while (Atomics.load(this.#header, 0) === writer) Atomics.wait(this.#header, 0, writer);
		if (Atomics.load(this.#header, 0) === Turn.nobody) return undefined;
		let offset = HEADER_BYTES;
		const take = (length: number): Uint8Array<ArrayBuffer> => {
			offset += length;
			return new Uint8Array(this.memory, offset - length, length).slice();
		};
		const [value, lengths] = JSON.parse(Buffer.from(take(this.#header[1] as number).buffer).toString());
		return { value, bytes: lengths.map((length: number | null) => (length === null ? undefined : take(length))) };
	}
}
