import type { Host } from '../backend/host.ts';
import { abridge, escapeLines, stripSequences } from '../text/display.ts';
import { createRedactor, type Redactor } from '../text/redact.ts';

/** The most that a command, a cause or a hint may each take of a message, in bytes. */
const PART_LIMIT = 8 * 1024;

/** The secrets of the runs that pipes have joined, which all of them mask. */
interface Pool {
	readonly members: Secrets[];
	readonly values: Set<string>;
	redactor?: Redactor | undefined;
}

/** The gate through which all of a run's text for people passes: commands, messages, hints, causes, logs and refusals. */
export class Secrets {
	readonly host: Host;
	#pool: Pool | undefined;

	/** `listed` is the `redact` option, which may have a wrong value: that is then refused, and must not be shown. */
	constructor(listed: unknown, host: Host) {
		this.host = host;
		if (listed !== undefined) this.add(listed);
	}

	/** Whether there is anything to mask besides the passwords of URLs. */
	get areListed(): boolean {
		return Boolean(this.#pool?.values.size);
	}

	/** Makes a function that gives what `work` does, and calls that again only once there are more secrets. */
	remember<Masked>(work: () => Masked): () => Masked {
		let known: { readonly count: number | undefined; readonly masked: Masked } | undefined;
		return () => {
			const count = this.#pool?.values.size;
			if (!known || known.count !== count) known = { count, masked: work() };
			return known.masked;
		};
	}

	add(listed: unknown): void {
		const pool = this.#ownPool();
		for (const value of [listed].flat()) if (typeof value === 'string') pool.values.add(value);
		pool.redactor = undefined;
	}

	/** From now on the two mask each other's secrets, since bytes flow from one run to the other. */
	share(other: Secrets): void {
		const [small, large] = [this.#ownPool(), other.#ownPool()].sort((a, b) => a.members.length - b.members.length) as [
			Pool,
			Pool,
		];
		if (small === large) return;
		for (const member of small.members) member.#pool = large;
		large.members.push(...small.members);
		this.add([...small.values]);
	}

	/** The text with no secret in it, and otherwise as it is. */
	readonly mask: Redactor = (text) => {
		const pool = this.#pool;
		if (!pool) return ONLY_URLS(text);
		pool.redactor ??= createRedactor([...pool.values]);
		return pool.redactor(text);
	};

	/** The text with no secret and no terminal sequence. It is masked twice, since a colour can hide a secret. */
	plain(text: string): string {
		return this.mask(stripSequences(this.mask(text)));
	}

	/** A text made fit to print: secrets masked, controls spelled out, and at most `limit` bytes. */
	printable(text: string, limit = PART_LIMIT): string {
		const masked = this.plain(text);
		// The first cut only saves work.
		const rough = masked.length > limit * 4 ? `${masked.slice(0, limit * 2)}\n${masked.slice(-limit * 2)}` : masked;
		return abridge(escapeLines(rough), limit);
	}

	#ownPool(): Pool {
		this.#pool ??= { members: [this], values: new Set() };
		return this.#pool;
	}
}

const ONLY_URLS = createRedactor(undefined);
