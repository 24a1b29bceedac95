import type { Host } from '../backend/host.ts';
import type { Command } from '../command/command.ts';
import { findProgram, type Search } from '../command/lookup.ts';
import type { Thrown } from '../result/outcome.ts';
import { ifAllowed } from '../system/permission.ts';
import { codeOf, isObject } from '../system/shapes.ts';
import { explainMissing } from './missing.ts';
import { findObstacle, readHeader, windowsLineEndings } from './obstacle.ts';

const HINTS: Readonly<Record<string, string>> = {
	E2BIG:
		'The arguments and the environment are too long for the system. Pass the data on stdin or in a file, or split it up.',
	EMFILE: 'This process has too many open files. Run fewer commands at once, with `concurrency`, or raise `ulimit -n`.',
	ENFILE: 'The system has too many open files. Run fewer commands at once, with `concurrency`.',
	EAGAIN: 'The system allows no more processes. Run fewer commands at once, with `concurrency`, or raise `ulimit -u`.',
	EPERM: 'The system refused. Changing `uid` or `gid` takes a privileged process.',
	ETXTBSY: 'The program is still open for writing. Close it first.',
};

const LOOKUP_CODES = ['ENOENT', 'EACCES', 'ENOTDIR'];

const searchOf = ({ file, surroundings }: Command): Search => ({
	file,
	cwd: surroundings.cwd,
	env: surroundings.environment(),
});

/** Finds out why a command could not start. Only ever called after the failure, so a run that works pays nothing. */
export function diagnoseSpawn(error: unknown, command: Command): Thrown {
	const { host } = command.backend;
	const reported = codeOf(error);
	if (isObject(error) && typeof error.hint === 'string') return { cause: error, hint: error.hint };
	if (reported === undefined || !/^E[A-Z\d]+$/.test(reported)) return { cause: error, hint: undefined };

	const isLookup = LOOKUP_CODES.includes(reported) && !command.backend.simulated;
	const search = isLookup ? ifAllowed(() => searchOf(command)) : undefined;
	const obstacle = search && findObstacle(search, host);
	const code = obstacle?.code ?? reported;
	// Masked first, because a hint may take the name apart.
	const explain = (found: Search): string | undefined =>
		obstacle ? explainMissing({ ...found, file: command.secrets.mask(found.file) }, host) : explainLoader(found, host);
	const hint = obstacle?.hint ?? (search && code === 'ENOENT' ? ifAllowed(() => explain(search)) : HINTS[code]);
	// The runtime's own error has its own wording, and on Node every argument, secrets included.
	const syscall = `spawn ${command.file}`;
	return { cause: Object.assign(new Error(`${syscall} ${code}`), { code, syscall, path: command.file }), hint };
}

function explainLoader(search: Search, host: Host): string | undefined {
	const program = findProgram(search, host);
	if (!program || !readHeader(program, host).startsWith('\x7fELF')) return undefined;
	return `${program} exists, but its dynamic loader does not. It is a binary for another system or C library (glibc, musl).`;
}

/** Explains the exit codes by which a shell, or `env`, says that it could not start something. */
export function diagnoseExit(code: number, stderr: () => string, command: Command): string | undefined {
	const { host } = command.backend;
	if (command.backend.simulated) return undefined;
	if (command.shellLine !== undefined)
		return code === 126 || code === 127 ? diagnoseShell(code, stderr(), command) : undefined;
	// A file that the system cannot execute is handed to `sh`, which exits with one of these.
	if (host.platform === 'win32' || (code !== 2 && code !== 126 && code !== 127)) return undefined;
	const hint = ifAllowed(() => explainFormat(searchOf(command), host));
	const isShell = /(^|\/)(ba|da|k|z)?sh$/.test(command.file);
	return hint ?? (isShell && code !== 2 ? diagnoseShell(code, stderr(), command) : undefined);
}

function diagnoseShell(code: number, stderr: string, command: Command): string {
	const { host } = command.backend;
	const meaning = code === 127 ? 'did not find a command' : 'found a command but could not execute it';
	const file = /: ([^:\n]+): (?:(?:command )?not found|Permission denied|No such file|Is a directory)/.exec(
		stderr,
	)?.[1];
	const detail = ifAllowed(() => {
		const search = file && { ...searchOf(command), file };
		const obstacle = search && findObstacle(search, host);
		return obstacle && (obstacle.hint ?? explainMissing(search, host));
	});
	return `Exit code ${code} means that the shell ${meaning}.${detail ? ` ${detail}` : ''}`;
}

function explainFormat(search: Search, host: Host): string | undefined {
	const program = findProgram(search, host);
	if (!program) return undefined;
	const header = readHeader(program, host);
	if (header.startsWith('\xef\xbb\xbf#!'))
		return `${program} has a byte-order mark before "#!", which hides its interpreter line. Remove it.`;
	if (/^#![^\n]*\r\n/.test(header)) return windowsLineEndings(program);
	const [, interpreter] = /^#![ \t]*\S*\/env[ \t]+([^\s=-][^\s=]*)(?=\s|$)/.exec(header) ?? [];
	if (interpreter && !findProgram({ ...search, file: interpreter }, host)) {
		return `The first line of ${program} names the interpreter "${interpreter}", which is not on PATH.`;
	}
	const isForeign =
		header.includes('\0') && !header.startsWith('#!') && formatOf(header) !== formatOf(readHeader('/bin/sh', host));
	return isForeign
		? `${program} is a binary in the wrong format: it was built for another system or processor.`
		: undefined;
}

/** What two binaries for the same system have in common. */
function formatOf(header: string): string {
	if (header.startsWith('\x7fELF')) return header.slice(0, 6) + header.slice(18, 20);
	return /^(\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe)/.test(header) ? 'Mach-O' : 'other';
}
