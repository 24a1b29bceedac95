import { backend, type SpawnRequest } from 'polyspawn';
import { createRedactor, type Redactor } from '../core.ts';
import { isSame } from '../stored/source.ts';
import { stripAnsi } from '../text/ansi.ts';
import type { RecordedOutput } from './format.ts';

const SECRET_NAME = /TOKEN|SECRET|PASSW(?:OR)?D|PASSPHRASE|CREDENTIAL|(?:^|_)(?:API)?(?:KEY|AUTH|PASS|PAT)$/i;
/** Shorter values are switches and counts, which would match all over the output. */
const SHORTEST_SECRET = 6;

/** All that a recording must not hold. What one run names is masked in the others too, since one may have printed it. */
export class RecordingSecrets {
	readonly #values: Set<string>;
	readonly #masks: Redactor[] = [];
	#redactor: Redactor | undefined;

	constructor(listed: readonly string[]) {
		this.#values = new Set(listed);
	}

	/** Takes in a run's `redact` option, and those of its variables that are named like secrets. */
	learn({ origin, env }: SpawnRequest): void {
		if (origin?.mask) this.#masks.push(origin.mask);
		for (const [name, value = ''] of [process.env, env?.variables ?? {}].flatMap((each) => Object.entries(each))) {
			if (SECRET_NAME.test(name) && value.length >= SHORTEST_SECRET) this.#values.add(value);
		}
		this.#redactor = undefined;
	}

	maskText(text: string): string {
		const masked = this.#mask(text);
		// A colour can hide a secret, and so can the zero bytes of UTF-16.
		const plain = stripAnsi(masked).replaceAll('\0', '');
		const again = plain === masked ? plain : this.#mask(plain);
		return again === plain ? masked : again;
	}

	/** Bytes that are not text are kept exactly, unless there is a secret among them. */
	maskOutput(bytes: Uint8Array): RecordedOutput | undefined {
		const { host } = backend;
		const text = host.decode(bytes, 'utf8');
		const masked = this.maskText(text);
		if (masked !== text || isSame(host.encode(text), bytes)) return masked || undefined;
		return { base64: host.decode(bytes, 'base64') };
	}

	/** Masks the keys and the strings of a JSON value. */
	maskValue(value: unknown): unknown {
		if (typeof value === 'string') return this.maskText(value);
		if (Array.isArray(value)) return value.map((item) => this.maskValue(item));
		if (typeof value !== 'object' || value === null) return value;
		return Object.fromEntries(Object.entries(value).map(([key, item]) => [this.maskText(key), this.maskValue(item)]));
	}

	#mask(text: string): string {
		this.#redactor ??= createRedactor([...this.#values]);
		return this.#masks.reduce((masked, mask) => mask(masked), this.#redactor(text));
	}
}
