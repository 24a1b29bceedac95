import { invalid } from '../system/shapes.ts';

/** Splits a command on spaces. A backslash before a space keeps it; nothing else is special. */
export function parseCommandString(command: string): string[] {
	if (typeof command !== 'string') throw invalid('The command', 'a string', command);
	const trimmed = command.trimEnd();
	const endsInEscapedSpace = command.startsWith('\\ ', trimmed.length - 1);
	const words = (endsInEscapedSpace ? `${trimmed} ` : trimmed).trimStart().match(/(?:\\ |[^ ])+/g) ?? [];
	return words.map((word) => word.replaceAll('\\ ', ' '));
}
