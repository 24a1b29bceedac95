import type { Host } from '../backend/host.ts';
import { colorWish, isCapableTerminal } from '../system/color.ts';
import { readVariable } from '../system/permission.ts';

/** The parameters of the escape sequences that set a style. */
export const STYLES = { dim: 2, red: 31, green: 32, cyan: 36 } as const;

/** Cyan, magenta, yellow, blue and green, then their bright forms. Red is kept for failures. */
const NAME_COLORS = [36, 35, 33, 34, 32, 96, 95, 93, 94, 92];

/** The colour of a command's name. */
export const colorOf = (index: number): number => NAME_COLORS[index % NAME_COLORS.length] as number;

/** Ends every style. */
export const RESET = '\u001b[0m';

/** Gives a text a style, or leaves it as it is. */
export type Paint = (text: string, style: number) => string;

/** The way to paint for a descriptor that does, or does not, take colours. */
export const painter =
	(isColored: boolean): Paint =>
	(text, style) =>
		isColored ? `\u001b[${style}m${text}${RESET}` : text;

/** The variables that make children colour their output, although they write to a pipe, when that ends on a terminal. */
export function colorVariables(host: Host): Record<string, string> | undefined {
	if (colorWish(host) !== undefined || !isCapableTerminal(host, 1)) return undefined;
	const hasAllColors = /^(truecolor|24bit)$/.test(readVariable(host, 'COLORTERM') ?? '');
	const level = hasAllColors ? 3 : readVariable(host, 'TERM')?.includes('256') ? 2 : 1;
	return { FORCE_COLOR: `${level}`, CLICOLOR_FORCE: '1' };
}
