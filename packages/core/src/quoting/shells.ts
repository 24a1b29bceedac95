import { pathsOf } from '../system/paths.ts';

/** The families of shell that quote alike. `foreign` is known not to be POSIX, and no more is known of it. */
export type ShellKind = 'posix' | 'fish' | 'csh' | 'rc' | 'cmd' | 'powershell' | 'foreign';

/** The POSIX shells, which quote alike but evaluate a quoted word in different places. `ash` includes dash. */
export type Variant = 'ash' | 'bash' | 'ksh' | 'zsh';

/** What the name of a shell says about it. */
export interface Shell {
	readonly kind: ShellKind;
	/** Every POSIX shell that it may turn out to be. A value has to be safe in them all. */
	readonly variants: readonly Variant[];
	/** It runs on Windows, where a program is given one string and not a list of arguments. */
	readonly isOnWindows: boolean;
}

const KNOWN: readonly (readonly [names: RegExp, kind: ShellKind, ...variants: Variant[]])[] = [
	[/^sh$/, 'posix', 'ash', 'bash'],
	[/^(d?ash|busybox)$/, 'posix', 'ash'],
	[/^r?bash$/, 'posix', 'bash'],
	[/^r?(m|l|o|lo|pd)?ksh$/, 'posix', 'ksh'],
	[/^r?zsh$/, 'posix', 'zsh'],
	[/^fish$/, 'fish'],
	[/^(t|bsd-)?csh$/, 'csh'],
	[/^(rc|es|elvish)$/, 'rc'],
	[/^(powershell|pwsh)$/, 'powershell'],
	[/^(nu|nushell|xonsh|ion|murex|ysh|oil|ngs|scsh|tclsh|wish|expect|execlineb)$/, 'foreign'],
	[/^(python|pypy|node|nodejs|deno|bun|perl|ruby|php|lua)$/, 'foreign'],
];

/** What follows the name in `bash-5.2`, `ksh93`, `zsh-static` or `pwsh-preview`. */
const BUILD_SUFFIX = /([-_.]?\d.*|[-.](static|preview|lts|beta))$/;

/** The shell with this name or path. An unknown one is taken for any of the POSIX shells, since it is given `-c`. */
export function identifyShell(path: string, platform?: string): Shell {
	const file = pathsOf('win32').name(path).toLowerCase();
	if (/^cmd(\.exe)?$/.test(file)) return { kind: 'cmd', variants: [], isOnWindows: true };
	const name = file.replace(/\.exe$/, '').replace(BUILD_SUFFIX, '');
	const isOnWindows = platform === 'win32' || file.endsWith('.exe') || name === 'powershell';
	const known = KNOWN.find(([names]) => names.test(name));
	if (!known) return { kind: 'posix', variants: ['ash', 'bash', 'ksh', 'zsh'], isOnWindows };
	const [, kind, ...variants] = known;
	return { kind, variants, isOnWindows };
}

/** The family of a shell, by its name or path. */
export const shellKind = (path: string): ShellKind => identifyShell(path).kind;

/** Whether the shell may be one of these. */
export const mayBe = ({ variants }: Shell, ...wanted: Variant[]): boolean =>
	wanted.some((variant) => variants.includes(variant));
