/** The pattern that a string written `/like this/` was probably meant to be. */
export function asPatternLiteral(text: unknown): RegExp | undefined {
	const [, source, flags] = (typeof text === 'string' && /^\/(.+)\/([gimsu]*)$/.exec(text)) || [];
	try {
		return source === undefined ? undefined : new RegExp(source, flags);
	} catch {
		return undefined;
	}
}
