import type { Host } from '@polyspawn/core';

interface Runtimes {
	readonly Deno?: { readonly build: { readonly standalone?: boolean } };
	readonly Bun?: { readonly main: string; readonly isStandaloneExecutable?: boolean };
}

/** Whether the executable is an application with its runtime built in, which would ignore a script that it is given. */
export function isCompiled(): boolean {
	const { Deno, Bun } = globalThis as Runtimes;
	if (Deno) return Deno.build.standalone === true;
	if (Bun) return Bun.isStandaloneExecutable ?? /^(\/\$bunfs|B:[\\/]~BUN)[\\/]/.test(Bun.main);
	const sea = process.getBuiltinModule?.('node:sea');
	if (sea) return sea.isSea();
	// Before Node 20.16, a single executable shows itself only by being its own script.
	return process.execArgv.length === 0 && [process.execPath, process.argv0].includes(process.argv[1] as string);
}

/**
 * How a compiled program runs a script, or `undefined` when it cannot and `runScript` is to be refused. Only Bun's can be
 * told to act as the runtime. Either way, `preferLocal` finds no folder of a runtime to add.
 */
export function embeddedRunner(): Host['scriptRunner'] {
	// `env` would take a path with "=" in it for one more variable.
	if (!('Bun' in globalThis) || process.platform === 'win32' || process.execPath.includes('=')) return undefined;
	return () => ({ file: 'env', args: ['BUN_BE_BUN=1', process.execPath], flags: [], isNode: false });
}
