import { NAME } from '../parsing/tree.ts';
import { isWindows } from '../system/host.ts';
import { Fatal } from './control.ts';

/** A variable. It may have attributes and no value. */
export interface Variable {
	readonly value?: string | undefined;
	readonly isExported?: boolean | undefined;
	readonly isReadonly?: boolean | undefined;
}

/** What the variables that a function or a command's assignments have hidden were before. */
interface Scope {
	readonly isFunction: boolean;
	readonly hidden: Map<string, Variable | undefined>;
}

/** A shell's variables. */
export class Variables {
	#table = new Map<string, Variable>();
	#scopes: Scope[] = [];
	/** On Windows, how the environment spells each name, by its capitals: `$PATH` is `Path`. */
	#spellings: ReadonlyMap<string, string> | undefined;

	static from(environment: ReadonlyMap<string, string>): Variables {
		const variables = new Variables();
		for (const [name, value] of environment) variables.#table.set(name, { value, isExported: true });
		if (isWindows) variables.#spellings = new Map([...environment.keys()].map((name) => [name.toUpperCase(), name]));
		return variables;
	}

	copy(): Variables {
		const copy = new Variables();
		copy.#table = new Map(this.#table);
		// A subshell never leaves the scopes that it was started in.
		copy.#scopes = this.#scopes.map(({ isFunction }) => ({ isFunction, hidden: new Map() }));
		copy.#spellings = this.#spellings;
		return copy;
	}

	describe(name: string): Variable | undefined {
		return this.#table.get(this.#key(name));
	}

	get(name: string): string | undefined {
		return this.describe(name)?.value;
	}

	/** Changes a value or attributes. Throws for a new value of one that is read-only. */
	change(name: string, changes: Variable): void {
		const variable = this.describe(name);
		if (variable?.isReadonly && 'value' in changes) throw new Fatal(`${name}: is read only`);
		this.#table.set(this.#key(name), { ...variable, ...changes });
	}

	unset(name: string): void {
		if (this.describe(name)?.isReadonly) throw new Fatal(`${name}: is read only`);
		this.#table.delete(this.#key(name));
	}

	/** Those that a script can name, in order. */
	list(): [string, Variable][] {
		return [...this.#table].filter(([name]) => NAME.test(name)).sort(([a], [b]) => (a < b ? -1 : 1));
	}

	/** What a program is started with. */
	environment(): Map<string, string> {
		const environment = new Map<string, string>();
		for (const [name, { value, isExported }] of this.#table) {
			if (isExported && value !== undefined) environment.set(name, value);
		}
		return environment;
	}

	/** Starts a scope, and returns a function that ends it. */
	enter(isFunction: boolean): () => void {
		const scope: Scope = { isFunction, hidden: new Map() };
		this.#scopes.push(scope);
		return () => {
			this.#scopes.pop();
			for (const [key, variable] of scope.hidden) {
				if (variable) this.#table.set(key, variable);
				else this.#table.delete(key);
			}
		};
	}

	/** Has a variable put back when the innermost scope of that kind ends. Says whether there is one. */
	makeLocal(name: string, isFunction: boolean): boolean {
		const scope = this.#scopes.filter((each) => each.isFunction === isFunction).at(-1);
		if (scope && !scope.hidden.has(this.#key(name))) scope.hidden.set(this.#key(name), this.describe(name));
		return scope !== undefined;
	}

	#key(name: string): string {
		return this.#spellings?.get(name) ?? name;
	}
}
