import type { ProcessBackend } from '../backend/backend.ts';
import type { Host } from '../backend/host.ts';
import { UnsupportedError } from '../backend/unsupported.ts';
import type { Call, Word } from '../call/call.ts';
import { writeShellLine } from '../quoting/line.ts';
import { identifyShell, shellKind } from '../quoting/shells.ts';
import { pathsOf, toPath } from '../system/paths.ts';
import type { Fields } from '../system/shapes.ts';
import { findTool } from './lookup.ts';

/** A word as the program will receive it. */
export const wordText = ({ parts }: Word): string => parts.reduce((text, part) => text + part.text, '');

/** The shell that `shell: true` stands for. */
export function defaultShell(host: Host): string {
	if (host.platform === 'win32') return host.getEnv('ComSpec') ?? 'cmd.exe';
	return host.platform === 'android' ? '/system/bin/sh' : (findTool('sh', host) ?? '/bin/sh');
}

/** The shell that the `shell` option names, if any. */
export function readShell({ shell }: Fields, host: Host): string | undefined {
	if (!shell) return undefined;
	return shell === true ? defaultShell(host) : toPath(shell, 'The `shell` option', host.platform);
}

/** The line that a shell is given for these words. */
export const shellLine = (words: readonly Word[], shell: string, options: Fields, host: Host): string =>
	options.quote === false ? words.map(wordText).join(' ') : writeShellLine(words, identifyShell(shell, host.platform));

/** The arguments that make a shell run a line. */
export function shellArguments(shell: string, line: string): string[] {
	if (shellKind(shell) === 'cmd') return ['/d', '/s', '/c', `"${line}"`];
	// Where a pipe is a socket, bash would take it for a remote login and run ~/.bashrc.
	return /(^|\/)bash$/.test(shell) ? ['--norc', '-c', line] : ['-c', line];
}

/** The executable that `nodePath` names, or else this runtime's own. */
export function runtimePath({ nodePath }: Fields, host: Host, cwd: string): string | undefined {
	if (nodePath === undefined) return host.scriptRunner?.().file;
	const paths = pathsOf(host.platform);
	const path = toPath(nodePath, 'The `nodePath` option', host.platform);
	return paths.hasFolder(path) ? paths.resolve(cwd, path) : path;
}

/** The words of the call, after those that start a runtime when the first is a script. */
export function withRuntime({ words, options, isScript, context }: Call, cwd: string): readonly Word[] {
	if (isScript && options.node === false)
		throw new TypeError('The `node` option cannot be false when running a script.');
	if (!isScript && !options.node) return words;
	const script = wordText(words[0] as Word);
	if (/(^|[\\/])node(\.exe)?$/.test(script) || script === context.backend.host.scriptRunner?.().file) {
		throw new TypeError('The first argument must be the script: the runtime is added for you.');
	}
	const prefix = runtimeArguments(options, context.backend, cwd);
	return [...prefix.map((text) => ({ parts: [{ text, isLiteral: false }] })), ...words];
}

function runtimeArguments(options: Fields, { host, name }: ProcessBackend, cwd: string): string[] {
	const runner = host.scriptRunner?.();
	const flags = options.nodeOptions as string[] | undefined;
	// `node` and `nodePath` mean Node on every runtime, and another runtime's flags would mean nothing to it.
	if (!runner?.isNode && (options.node || options.nodePath !== undefined)) {
		return [runtimePath({ nodePath: options.nodePath ?? 'node' }, host, cwd) as string, ...(flags ?? [])];
	}
	if (!runner) throw new UnsupportedError('runScript', name);
	return [runtimePath(options, host, cwd) as string, ...runner.args, ...(flags ?? runner.flags)];
}
