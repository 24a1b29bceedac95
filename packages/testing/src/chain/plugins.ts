import type { TestRunner } from './runner.ts';

/** Methods to add to a chain. `this` is the chain, and each call returns the chain. */
export type PluginMethods = Record<string, (this: TestRunner, ...values: never[]) => unknown>;

/** A function that is given the chain, an object of methods, or an array of those. */
export type Plugin = ((chain: TestRunner) => unknown) | PluginMethods | readonly Plugin[];

/** A chain with the methods of a plugin. */
export type Extended<Chain, Methods extends PluginMethods> = Chain & {
	[Name in keyof Methods]: <Self>(this: Self, ...values: Parameters<Methods[Name]>) => Self;
};

export function install(chain: TestRunner, plugin: Plugin): void {
	if (typeof plugin === 'function') {
		plugin(chain);
	} else if (Array.isArray(plugin)) {
		for (const one of plugin) install(chain, one);
	} else {
		for (const [name, method] of Object.entries(plugin)) {
			if (typeof method !== 'function') throw new TypeError(`The plugin's "${name}" is not a function.`);
			const chained = (...values: never[]) => {
				method.apply(chain, values);
				return chain;
			};
			Object.assign(chain, { [name]: chained });
		}
	}
}
