import { builtin } from '@polyspawn/compat';
import { deno } from './runtime.ts';

const NAMES = ['read', 'write', 'net', 'env', 'sys', 'run', 'ffi'];

/** The permissions that can be asked about. An older Deno has `import` too, but throws when it is named. */
function knownNames(): string[] {
	try {
		isGranted('import');
		return [...NAMES, 'import'];
	} catch {
		return NAMES;
	}
}

/** Whether this process has a permission, in full. Asking never prompts. */
export function isGranted(name: string, scope?: object): boolean {
	const { state, partial } = deno().permissions.querySync({ name, ...scope });
	return state === 'granted' && !partial;
}

/** Whether this process has every permission. */
export const isAllGranted = (): boolean => knownNames().every((name) => isGranted(name));

/** Throws what Deno would, but without prompting: the library only wanted a look. */
export function requireGranted(name: string, scope: object): void {
	if (isGranted(name, scope)) return;
	const message = `Requires ${name} access to ${JSON.stringify(Object.values(scope)[0])}, run again with the --allow-${name} flag`;
	throw withHint(Object.assign(new Error(message), { name: 'NotCapable' }));
}

/** Gives a denied permission the `code` that Deno leaves out, and the flag that is missing as a hint. */
function withHint(error: unknown): unknown {
	const flag =
		error instanceof Error &&
		/^(NotCapable|PermissionDenied)$/.test(error.name) &&
		/--allow-[a-z]+/.exec(error.message)?.[0];
	return flag
		? Object.assign(error, { code: 'ERR_ACCESS_DENIED', hint: `Deno has not granted this. Run it with ${flag}.` })
		: error;
}

/** Deno has a `code` for only some of the system's errors. The rest have their number in the message. */
function withCode(error: unknown): unknown {
	const number =
		error instanceof Error && !('code' in error && error.code) && /\(os error (\d+)\)/.exec(error.message)?.[1];
	if (!number || deno().build.os === 'windows') return error;
	return Object.assign(error, { code: builtin('node:util').getSystemErrorName(-number) });
}

/** `action`, with a code on whatever it throws, and that hint on a denial. */
export const explainingDenials =
	<Parameters extends unknown[], Result>(action: (...parameters: Parameters) => Result) =>
	(...parameters: Parameters): Result => {
		try {
			return action(...parameters);
		} catch (error) {
			throw withHint(withCode(error));
		}
	};

/**
 * The flags that give a script this process's permissions and no other. Deno cannot list a grant that is limited to
 * some paths or names, so those are left out, except for reading and writing the current directory.
 */
export function permissionFlags(): string[] {
	if (isAllGranted()) return ['--allow-all'];
	const granted = knownNames().filter((name) => isGranted(name));
	const path = deno().cwd();
	const local = ['read', 'write'].filter(
		(name) => !granted.includes(name) && !path.includes(',') && isGranted(name, { path }),
	);
	return [
		'--no-prompt',
		...granted.map((name) => `--allow-${name}`),
		...local.map((name) => `--allow-${name}=${path}`),
	];
}
