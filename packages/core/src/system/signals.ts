import { describe } from './shapes.ts';

// By number, from 1. Runtimes disagree on these tables, or have none, so the core has its own.
const LINUX =
	'HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS';
const BSD =
	'HUP INT QUIT ILL TRAP ABRT EMT FPE KILL BUS SEGV SYS PIPE ALRM TERM URG STOP TSTP CONT CHLD TTIN TTOU IO XCPU XFSZ VTALRM PROF WINCH INFO USR1 USR2';
const WINDOWS = 'HUP INT QUIT ILL - - - FPE KILL - SEGV - - - TERM - - - - - BREAK ABRT - - - - - WINCH';
const ALIASES: Readonly<Record<string, string>> = { IOT: 'ABRT', POLL: 'IO', CLD: 'CHLD' };
const FIRST_REAL_TIME = 34;
const LAST_REAL_TIME = 64;

const DESCRIPTIONS: Readonly<Record<string, string>> = {
	SIGHUP: 'Terminal closed',
	SIGINT: 'User interruption with CTRL-C',
	SIGQUIT: 'User interruption with CTRL-\\',
	SIGILL: 'Illegal instruction',
	SIGTRAP: 'Breakpoint',
	SIGABRT: 'Aborted',
	SIGBUS: 'Bus error',
	SIGFPE: 'Floating point arithmetic error',
	SIGKILL: 'Forced termination',
	SIGUSR1: 'User-defined signal 1',
	SIGSEGV: 'Segmentation fault',
	SIGUSR2: 'User-defined signal 2',
	SIGPIPE: 'Broken pipe',
	SIGALRM: 'Timer expired',
	SIGTERM: 'Termination',
	SIGXCPU: 'CPU time limit exceeded',
	SIGXFSZ: 'File size limit exceeded',
	SIGSYS: 'Bad system call',
};

/** These have the same number on every platform. */
export const [SIGHUP, SIGINT, SIGQUIT, SIGKILL, SIGTERM] = [1, 2, 3, 9, 15] as const;

const isLinux = (platform: string): boolean => platform === 'linux' || platform === 'android';
const namesOf = (platform: string): string[] =>
	(isLinux(platform) ? LINUX : platform === 'win32' ? WINDOWS : BSD).split(' ');

/** A signal's name, or `'SIG40'` for one that has only a number. */
export function signalName(signal: string | number, platform: string): string {
	if (typeof signal === 'string') return signal || 'SIGUNKNOWN';
	const name = namesOf(platform)[signal - 1];
	return `SIG${name === undefined || name === '-' ? signal : name}`;
}

/** Whether both are signals, and the same one, however each is given. */
export const isSameSignal = (
	first: string | number | undefined,
	second: number | undefined,
	platform: string,
): boolean =>
	first !== undefined && second !== undefined && signalName(first, platform) === signalName(second, platform);

/** The signal to send after `signal`, since a stopped process acts on none but SIGKILL until it is continued. */
export const wakeUpAfter = (signal: number, platform: string): number | undefined =>
	signal === SIGKILL || platform === 'win32' ? undefined : signalNumber('SIGCONT', platform);

/** What a signal means, for the common ones. */
export const signalDescription = (name: string): string | undefined => DESCRIPTIONS[name];

/** The number of a signal that the user gave by name or number. `subject` names it in the error. */
export function signalNumber(
	signal: unknown,
	platform: string,
	subject = 'signal',
	firstRealTime = FIRST_REAL_TIME,
): number {
	const names = namesOf(platform);
	const last = isLinux(platform) ? LAST_REAL_TIME : names.length;
	const number = typeof signal === 'string' ? parseName(signal, names, firstRealTime) : signal;
	if (typeof number === 'number' && Number.isInteger(number) && number >= 1 && number <= last) return number;
	const known = names
		.filter((name) => name !== '-')
		.sort()
		.map((name) => `'SIG${name}'`);
	const available = `Available signal names: ${known.join(', ')}.\nAvailable signal numbers: 1, 2 and so on to ${last}.`;
	throw new TypeError(`Invalid ${subject} ${describe(signal)}: ${findFault(signal, names)}.\n${available}`);
}

function findFault(signal: unknown, names: readonly string[]): string {
	if (signal === 0) return '0 cannot be used, since it ends nothing';
	if (Number.isInteger(signal)) return 'this signal integer does not exist';
	if (typeof signal !== 'string') return 'it must be a string or an integer';
	const name = signal.toUpperCase().replace(/^SIG/, '');
	return names.includes(name) ? `please rename it to 'SIG${name}'` : 'this signal name does not exist';
}

function parseName(signal: string, names: readonly string[], firstRealTime: number): number | undefined {
	const [, name = '', offset = '0'] = /^SIG([A-Z\d]+)([+-]\d+)?$/.exec(signal) ?? [];
	if (name === 'RTMIN') return firstRealTime + Number(offset);
	if (name === 'RTMAX') return LAST_REAL_TIME + Number(offset);
	if (offset !== '0') return undefined;
	return names.indexOf(ALIASES[name] ?? name) + 1 || Number(name);
}
