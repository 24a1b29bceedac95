import type { Host } from '../backend/host.ts';
import type { Settled } from '../result/outcome.ts';
import { usesColor } from '../system/color.ts';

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
	const isColored = usesColor(host, 2);
	const paint = (text: string, code: number | undefined): string =>
		isColored && code ? `\u001b[${code}m${text}\u001b[0m` : text;
	return `${paint(`[${clock}] [${commandId}]`, GRAY)} ${paint(`${icon} ${message}`, color)}`;
}
