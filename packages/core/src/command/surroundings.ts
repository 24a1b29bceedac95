import type { Host } from '../backend/host.ts';
import type { EnvironmentChanges } from '../backend/request.ts';
import { pathsOf, toPath } from '../system/paths.ts';
import type { Fields } from '../system/shapes.ts';
import { localFolders, prependPath, readEnvironment } from './environment.ts';
import { runtimePath } from './program.ts';

/** Where a command runs, and with what environment. */
export interface Surroundings {
	/** The absolute directory, whether or not an option chose it. */
	readonly directory: string;
	/** The same, but `undefined` unless an option chose it. */
	readonly cwd: string | undefined;
	/** Builds the environment. It may have to read `PATH`, and so may throw for want of a permission. */
	environment(): EnvironmentChanges | undefined;
}

/** Reads `cwd`, `env`, `extendEnv`, `preferLocal` and `localDir`. */
export function readSurroundings(options: Fields, host: Host, isScript = false): Surroundings {
	const { platform } = host;
	const paths = pathsOf(platform);
	const current = currentDirectory(host);
	const resolve = (name: string): string | undefined =>
		options[name] === undefined
			? undefined
			: paths.resolve(current, toPath(options[name], `The \`${name}\` option`, platform));
	const cwd = resolve('cwd');
	const directory = cwd ?? current;
	const localDir = resolve('localDir') ?? directory;
	const env = readEnvironment(options, platform);

	const environment = (): EnvironmentChanges | undefined => {
		// Scripts and local tools start `node` by name, and should get the same one.
		const wantsNode = (options.node || isScript) && (options.nodePath !== undefined || host.scriptRunner?.().isNode);
		if (!options.preferLocal && !wantsNode) return env;
		const folders = options.preferLocal ? localFolders(localDir, platform) : [];
		const runtime = runtimePath(options, host, directory);
		if (runtime && paths.hasFolder(runtime)) folders.push(paths.parent(runtime));
		return prependPath(env, folders, host);
	};
	return { directory, cwd, environment };
}

function currentDirectory(host: Host): string {
	try {
		return host.cwd();
	} catch (cause) {
		throw new Error('The current directory does not exist.', { cause });
	}
}
