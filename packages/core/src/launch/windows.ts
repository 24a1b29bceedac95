import type { Host } from '../backend/host.ts';
import type { SpawnRequest } from '../backend/request.ts';
import { programExtensions } from '../command/lookup.ts';
import { pathsOf } from '../system/paths.ts';
import { lookUp, requireProgram } from './program-path.ts';
import { cmdRequest, runBatchFile } from './through-cmd.ts';

/**
 * The same request, for an executable given by its whole path, which is all that Windows itself can start. Each
 * runtime has its own idea of the rest, so none is left to search, or to run a script. Throws what a spawn would.
 */
export function resolveForWindows(request: SpawnRequest, host: Host, isInterpreter = false): SpawnRequest {
	const file = requireProgram(request, host);
	if (file === undefined) return request; // Not allowed to look.
	const found = { ...request, file };
	// Windows drops the dots and spaces that end a name.
	const extension = /(\.[^\\. ]+)[. ]*$/.exec(file)?.[1]?.toLowerCase() ?? '';
	if (extension === '.exe' || extension === '.com') return executable(found);
	if (extension === '.cmd' || extension === '.bat') return runBatchFile(found, host);

	const header = host.decode(host.files.read(file, 256), 'utf8');
	if (header.startsWith('MZ')) return executable(found);
	const words = extension === '.ps1' ? powerShell(request, host) : readShebang(header);
	if (words && !isInterpreter) return interpret(found, words, host);
	if (host.openByAssociation && programExtensions(request, host).includes(extension)) {
		return cmdRequest(request, host.openByAssociation(file, request.args), host);
	}
	throw failure('EFTYPE', file, `${file} is not a program. Give it a "#!" line, or pass it to its interpreter.`);
}

/** Verbatim, a runtime would leave the program's own path unquoted too, and its spaces would add arguments. */
const executable = (request: SpawnRequest): SpawnRequest =>
	request.windowsVerbatimArguments && request.file.includes(' ')
		? { ...request, argv0: request.argv0 ?? `"${request.file}"` }
		: request;

function powerShell(request: SpawnRequest, host: Host): string[] {
	return [lookUp({ ...request, file: 'pwsh' }, host) ?? 'powershell', '-NoLogo', '-NoProfile', '-File'];
}

/** The interpreter that a `#!` line names, and its flags. */
function readShebang(header: string): string[] | undefined {
	const line = /^\uFEFF?#![ \t]*(?:\S*\/env[ \t]+(?:-S[ \t]*)?)?(.*)/.exec(header)?.[1];
	return line?.match(/"[^"]*"|\S+/g)?.map((word) => word.replace(/^"(.*)"$/, '$1'));
}

function interpret(script: SpawnRequest, [named = '', ...flags]: string[], host: Host): SpawnRequest {
	// `/bin/sh` is no place on Windows, so its name is looked for on PATH.
	const name = named.startsWith('/') ? pathsOf('win32').name(named) : named;
	const file = lookUp({ ...script, file: name }, host);
	if (!file)
		throw failure('ENOENT', script.file, `${script.file} needs the interpreter "${name}", which is not on PATH.`);
	const path = script.windowsVerbatimArguments ? `"${script.file}"` : script.file;
	return resolveForWindows({ ...script, file, args: [...flags, path, ...script.args], argv0: undefined }, host, true);
}

const failure = (code: string, file: string, hint: string): Error =>
	Object.assign(new Error(`spawn ${file} ${code}`), { code, hint });
