import { builtin } from '../load.ts';

let runtimesOwn: (() => string) | undefined;

/**
 * The directory that `process.cwd()` reports, if a test has made that differ from the real one. Otherwise a child is left
 * to inherit it, which also works when it has been deleted or renamed, or has a name that is not UTF-8.
 */
export function stubbedDirectory(): string | undefined {
	if (process.cwd !== runtimesOwn && isRuntimesOwn(process.cwd)) runtimesOwn = process.cwd;
	if (process.cwd === runtimesOwn) return undefined;
	try {
		const reported = process.cwd();
		return reported === builtin('node:fs').realpathSync.native('.') ? undefined : reported;
	} catch {
		return undefined;
	}
}

/** Node's own remembers its answer, which is stale after a rename. Bun's is native, and so are the mocks of `bun:test`. */
function isRuntimesOwn(cwd: () => string): boolean {
	const source = Function.prototype.toString.call(cwd);
	if (source.includes('cachedCwd')) return true;
	return source === 'function cwd() { [native code] }' && cwd.name === 'cwd' && !('mock' in cwd);
}
