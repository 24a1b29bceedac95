import type { Variables } from './variables.ts';

/** Where programs were first found. As in any shell, that stands until `PATH` is set or `hash -r` is run. */
export class ProgramCache {
	#byName = new Map<string, string>();
	/** The variable itself, which each assignment replaces. */
	#path: unknown;

	/** The place that stands for a program that has just been `found`, or not. */
	remember(variables: Variables, name: string, found: string | undefined): string | undefined {
		const byName = this.#current(variables);
		if (found !== undefined && !byName.has(name)) byName.set(name, found);
		return byName.get(name);
	}

	list(variables: Variables): string[] {
		return [...this.#current(variables).values()];
	}

	forget(): void {
		this.#byName.clear();
	}

	copy(): ProgramCache {
		const copy = new ProgramCache();
		copy.#byName = new Map(this.#byName);
		copy.#path = this.#path;
		return copy;
	}

	#current(variables: Variables): Map<string, string> {
		if (this.#path !== variables.describe('PATH')) this.forget();
		this.#path = variables.describe('PATH');
		return this.#byName;
	}
}
