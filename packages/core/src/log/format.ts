import type { Host } from '../backend/host.ts';
import type { Settled } from '../result/outcome.ts';
import { readVariable } from '../system/permission.ts';

/** One line of the log, as a `verbose` function gets it. */
export interface LogEvent {
	readonly type: 'command' | 'output' | 'ipc' | 'error' | 'duration';
	readonly message: string;
	readonly commandId: string;
	readonly timestamp: Date;
	readonly piped: boolean;
	readonly result: Settled | undefined;
}

const [BOLD, GRAY, RED, YELLOW] = [1, 90, 91, 93];

function usesColor(host: Host): boolean {
	const forced = readVariable(host, 'FORCE_COLOR');
	if (forced !== undefined) return forced !== '0' && forced !== 'false';
	return host.isTerminal?.(2) === true && !readVariable(host, 'NO_COLOR') && readVariable(host, 'TERM') !== 'dumb';
}

function styleOf({ type, piped, result }: LogEvent, rejects: boolean): [icon: string, color?: number] {
	if (type === 'command') return [piped ? '|' : '$', BOLD];
	if (type === 'output') return [' '];
	if (type === 'ipc') return ['*'];
	if (!result?.failed) return ['✔', GRAY];
	return rejects ? ['✘', RED] : ['⚠', YELLOW];
}

/** The default text of a line. A failure that will not be thrown is shown as a warning. */
export function formatLine(event: LogEvent, rejects: boolean, host: Host): string {
	const { timestamp: time, commandId, message } = event;
	const pad = (value: number, width = 2): string => String(value).padStart(width, '0');
	const clock = `${pad(time.getHours())}:${pad(time.getMinutes())}:${pad(time.getSeconds())}.${pad(time.getMilliseconds(), 3)}`;
	const [icon, color] = styleOf(event, rejects);
	const isColored = usesColor(host);
	const paint = (text: string, code: number | undefined): string =>
		isColored && code ? `\u001b[${code}m${text}\u001b[0m` : text;
	return `${paint(`[${clock}] [${commandId}]`, GRAY)} ${paint(`${icon} ${message}`, color)}`;
}

/** `842ms`, `3.2s`, `2m 5s`. */
export function formatDuration(milliseconds: number): string {
	if (milliseconds < 1000) return `${Math.floor(milliseconds)}ms`;
	const seconds = milliseconds / 1000;
	return seconds < 60
		? `${Math.floor(seconds * 10) / 10}s`
		: `${Math.floor(seconds / 60)}m ${Math.floor(seconds % 60)}s`;
}
