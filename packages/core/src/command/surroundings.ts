import type { Host } from '../backend/host.ts';
import type { EnvironmentChanges } from '../backend/request.ts';
import { pathsOf, toPath } from '../system/paths.ts';
import { readVariable } from '../system/permission.ts';
import type { Fields } from '../system/shapes.ts';
import { localFolders, prependPath, readEnvironment } from './environment.ts';
import { runtimePath } from './program.ts';
import { restoring, takeSnapshot } from './snapshot.ts';

/** Where a command runs, and with what environment: what its caller saw, and what its options make of that. */
export class Surroundings {
	/** The absolute directory, whether or not an option chose it. */
	readonly directory: string;
	/** This process's directory at the call, which the paths of files are relative to. */
	readonly callersDirectory: string;
	/** Whether an option chose the directory. */
	readonly isChosen: boolean;
	readonly #options: Fields;
	readonly #host: Host;
	readonly #isScript: boolean;
	readonly #localDir: string;
	readonly #changes: EnvironmentChanges | undefined;
	#isFrozen = false;
	#snapshot: EnvironmentChanges['variables'] | undefined;

	/** Reads `cwd`, `env`, `extendEnv`, `preferLocal` and `localDir`. */
	constructor(options: Fields, host: Host, { isScript = false, needsCurrentDirectory = false } = {}) {
		const { platform } = host;
		const paths = pathsOf(platform);
		const cwd = options.cwd === undefined ? undefined : toPath(options.cwd, 'The `cwd` option', platform);
		const localDir =
			options.localDir === undefined ? undefined : toPath(options.localDir, 'The `localDir` option', platform);
		const isNeeded = cwd === undefined ? needsCurrentDirectory : !paths.isAbsolute(cwd);
		this.callersDirectory = currentDirectory(host, isNeeded);
		this.isChosen = cwd !== undefined;
		this.directory = cwd === undefined ? this.callersDirectory : paths.resolve(this.callersDirectory, cwd);
		this.#localDir = localDir === undefined ? this.directory : paths.resolve(this.callersDirectory, localDir);
		this.#changes = readEnvironment(options, platform);
		this.#options = options;
		this.#host = host;
		this.#isScript = isScript;
	}

	/** The directory to ask the backend for. `undefined` is the current one, which need not have a path that works. */
	get cwd(): string | undefined {
		return this.isChosen || this.#hasMoved ? this.directory : undefined;
	}

	get #hasMoved(): boolean {
		return this.#isFrozen && currentDirectory(this.#host, false) !== this.callersDirectory;
	}

	/** The absolute path of a file that an option names. */
	resolve(path: string): string {
		return pathsOf(this.#host.platform).resolve(this.callersDirectory, path);
	}

	/** The path by which to open that file now. */
	locate(path: string): string {
		return this.#hasMoved ? this.resolve(path) : path;
	}

	/** For a command that has to wait: from now on, changes to this process's directory and environment pass it by. */
	freeze(): void {
		this.#isFrozen = true;
		this.#snapshot = takeSnapshot(this.#host);
	}

	/** Builds the environment. It may have to read `PATH`, and so may throw for want of a permission. */
	environment(): EnvironmentChanges | undefined {
		const options = this.#options;
		const host = this.#host;
		const env = this.#snapshot ? restoring(this.#snapshot, this.#changes, host) : this.#changes;
		// Scripts and local tools start `node` by name, and should get the same one.
		const wantsNode =
			(options.node || this.#isScript) && (options.nodePath !== undefined || host.scriptRunner?.().isNode);
		if (!options.preferLocal && !wantsNode) return env;
		const folders = options.preferLocal ? localFolders(this.#localDir, host.platform) : [];
		const paths = pathsOf(host.platform);
		const runtime = runtimePath(options, host, this.directory);
		if (runtime && paths.hasFolder(runtime)) folders.push(paths.parent(runtime));
		return prependPath(env, folders, host);
	}
}

/** A directory that has been deleted has no path. A child can still inherit it, and `PWD` says what it was. */
function currentDirectory(host: Host, isNeeded: boolean): string {
	try {
		return host.cwd();
	} catch (cause) {
		if (isNeeded) throw new Error('The current directory does not exist.', { cause });
		return readVariable(host, 'PWD') ?? '/';
	}
}
