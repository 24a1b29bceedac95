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
