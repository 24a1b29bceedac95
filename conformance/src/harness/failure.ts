const maxLength = 3000;
const maxFrames = 10;

/** What a case threw, as bounded text: the message, an assertion's diff, and the top of the stack. */
export function describeFailure(error: unknown): string {
	if (!(error instanceof Error)) return `Thrown: ${String(error)}`;

	const { name, message, stack = '', details } = error as Error & { details?: string | false };
	// The stack repeats the message, whose later lines may be a child's own stack.
	const frames = (/\n/.test(message) ? stack.replace(message, '') : stack)
		.split('\n')
		// SpiderMonkey and JavaScriptCore write a frame as `name@place`.
		.map((line) => line.replace(/^\S*@(?=.*:\d+:\d+$)/, '    at '))
		.filter((line) => /^\s+at /.test(line));
	const heading = name === 'Assertion' ? message : `${name}: ${message}`;
	return [shorten(heading), ...(details ? [shorten(details.trimEnd())] : []), ...frames.slice(0, maxFrames)].join('\n');
}

function shorten(text: string): string {
	return text.length > maxLength ? `${text.slice(0, maxLength)}… (${text.length} characters)` : text;
}
