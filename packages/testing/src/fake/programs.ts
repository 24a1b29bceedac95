import path from 'node:path';
import type { Api } from 'polyspawn';
import type { Expectation } from './expectation.ts';

/** Where an expected program is said to be when this machine lacks it. */
const FAKE_FOLDER = '/fake/bin';

/** Which programs the fake says are installed, so that a test does not depend on those that are. */
export class Programs {
	readonly #expectations: readonly Expectation[];
	readonly #declared = new Map<string, string | undefined>();
	/** The name behind each path that `which()` has given out. */
	readonly #names = new Map<string, string>();

	constructor(expectations: readonly Expectation[]) {
		this.#expectations = expectations;
	}

	declare(name: string, location: string | undefined): void {
		this.#declared.set(name, location);
	}

	/** The name that `which()` turned into this path, if it did. */
	nameOf(location: string): string | undefined {
		return this.#names.get(location);
	}

	clear(): void {
		this.#declared.clear();
		this.#names.clear();
	}

	/** `which` and `isExecutable`, which leave to the real ones all that the fake has not been told of. */
	over(real: Api): Pick<Api, 'which' | 'isExecutable'> {
		return {
			which: (command, options) => {
				const found = real.which(command, options);
				const location = typeof command === 'string' ? this.#locate(command, found) : found;
				if (location !== undefined) this.#names.set(location, String(command));
				return location;
			},
			isExecutable: (file) => {
				const found = real.isExecutable(file);
				if (typeof file !== 'string') return found;
				const isClaimed = file.startsWith(FAKE_FOLDER)
					? this.#names.has(file)
					: [...this.#declared.values()].includes(file);
				return isClaimed || this.#locate(file, found ? file : undefined) !== undefined;
			},
		};
	}

	#locate(name: string, found: string | undefined): string | undefined {
		if (this.#declared.has(name)) return this.#declared.get(name);
		const replies = this.#expectations.filter(({ program }) => program === name).map(({ reply }) => reply);
		if (replies.length === 0) return found;
		if (replies.every(({ spawnError }) => spawnError === 'ENOENT')) return undefined;
		return found ?? (path.basename(name) === name ? `${FAKE_FOLDER}/${name}` : path.resolve(name));
	}
}
