/** How much a chain prints. From `DEBUG` on, it prints each step and the command's output. */
export const LogLevel = Object.freeze({
	Silent: Number.NEGATIVE_INFINITY,
	ERROR: 0,
	WARN: 1,
	LOG: 2,
	INFO: 3,
	DEBUG: 4,
	TRACE: 5,
	Verbose: Number.POSITIVE_INFINITY,
});

/** One of the levels. */
export type LogLevel = (typeof LogLevel)[keyof typeof LogLevel];

/** Prints through `console` what its level allows. */
export type Logger = { level: number } & Record<
	'error' | 'warn' | 'log' | 'info' | 'debug' | 'trace',
	(...values: unknown[]) => void
>;

export function createLogger(): Logger {
	const at =
		(level: number, method: 'error' | 'log') =>
		(...values: unknown[]) => {
			if (level <= logger.level) console[method](...values);
		};
	const logger: Logger = {
		level: LogLevel.INFO,
		error: at(LogLevel.ERROR, 'error'),
		warn: at(LogLevel.WARN, 'error'),
		log: at(LogLevel.LOG, 'log'),
		info: at(LogLevel.INFO, 'log'),
		debug: at(LogLevel.DEBUG, 'log'),
		trace: at(LogLevel.TRACE, 'log'),
	};
	return logger;
}

export function parseLevel(level: keyof typeof LogLevel | number): number {
	if (typeof level === 'number') return level;
	if (Object.hasOwn(LogLevel, level)) return LogLevel[level];
	throw new TypeError(`debug() takes one of ${Object.keys(LogLevel).join(', ')}, not "${level}".`);
}

/** The arguments of `log()`, with each dotted path that `context` has replaced by its value. */
export function resolvePaths(context: object, values: readonly unknown[]): unknown[] {
	return values.map((value) => {
		if (typeof value !== 'string') return value;
		const keys = value.split('.');
		if (!Object.hasOwn(context, keys[0] as string)) return value;
		return keys.reduce<unknown>((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], context);
	});
}
